package boxes

import "math/bits"

// Variant holds the constants of Section 4.2. The zero value is the paper's, which
// the functions of this package use.
type Variant struct {
	// Protect has a position in B_i protect steps 0 to ⌊Protect·2^i⌋. The paper has 2.
	Protect Ratio
	// Capacity gives B_i room for ⌈Capacity·t/2^i⌉ positions. The paper has 1.
	Capacity Ratio
}

// Ratio is Num/Den. If Den is 0 it stands for the paper's value.
type Ratio struct{ Num, Den uint32 }

// scale returns ⌊r·x⌋, at most 2^63, and whether that was rounded.
func (r Ratio) scale(x uint64) (product uint64, rounded bool) {
	const limit = 1 << 63
	high, low := bits.Mul64(x, uint64(r.Num))
	if high >= uint64(r.Den) {
		return limit, false
	}
	product, rest := bits.Div64(high, low, uint64(r.Den))
	return min(product, limit), rest > 0
}

// Room returns the most positions that B_i can hold. The capacity must not be 0.
func (v Variant) Room(t uint64, i int) uint64 {
	if v.Capacity.Den == 0 {
		return Capacity(t, i)
	}
	scaled, rounded := v.Capacity.scale(t)
	if rounded {
		scaled++
	}
	return Capacity(scaled, i)
}

// Depth returns the last step of its walk that a position in B_i protects.
func (v Variant) Depth(i int) uint64 {
	if v.Protect.Den == 0 {
		return Depth(i)
	}
	depth, _ := v.Protect.scale(1 << i)
	return depth
}
