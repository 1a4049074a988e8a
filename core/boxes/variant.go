package boxes

import (
	"math/bits"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/rule"
)

// Variant holds the constants of Section 4.2. The zero value is the paper's, which
// the functions of this package use.
type Variant struct {
	// Protect has a position in B_i protect steps 0 to ⌊Protect·2^i⌋. The paper has 2.
	Protect Ratio
	// Capacity gives B_i room for ⌈Capacity·t/2^i⌉ positions. The paper has 1.
	Capacity Ratio
	// DepthRule and RoomRule, if set, take the place of those. They are the definitions of
	// protected(i) and room(i), as package term has read them.
	DepthRule, RoomRule *rule.Rule

	n, t uint64
}

// At returns v for a function on n vertices and a budget t. A definition may read those, so call
// this before [Variant.Depth] or [Variant.Room]. The methods that are given f and t do so themselves.
func (v Variant) At(n, t uint64) Variant {
	if v.DepthRule != nil || v.RoomRule != nil {
		v.n, v.t = n, t
	}
	return v
}

// on is At, but asks f for its size only if it must. In a search for every n it has none.
func (v Variant) on(f graph.Function, t uint64) Variant {
	if v.DepthRule.ReadsN() || v.RoomRule.ReadsN() {
		return v.At(f.N(), t)
	}
	return v.At(0, t)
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
	if v.RoomRule != nil {
		return v.RoomRule.Get(uint64(i), v.n, t)
	}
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
	if v.DepthRule != nil {
		return v.DepthRule.Get(uint64(i), v.n, v.t)
	}
	if v.Protect.Den == 0 {
		return Depth(i)
	}
	depth, _ := v.Protect.scale(1 << i)
	return depth
}

// deepest returns the box that protects the most, of those given as bits, or -1 if there is none.
func (v *Variant) deepest(in uint64) (scale int) {
	scale = graph.FloorLog(in)
	if v.DepthRule == nil { // the highest protects all that the lower ones do
		return scale
	}
	for i := scale - 1; i >= 0; i-- {
		if in>>i&1 == 1 && v.Depth(i) > v.Depth(scale) {
			scale = i
		}
	}
	return scale
}

// stepsFrom is Depth for one root. A definition may ask for far more steps than its walk has.
func (v *Variant) stepsFrom(f graph.Function, root graph.Vertex, i int) uint64 {
	const fewSteps = 1 << 10
	depth := v.Depth(i)
	if v.DepthRule == nil || depth <= fewSteps {
		return depth
	}
	return graph.RhoUpTo(f, root, depth)
}

// MostSteps bounds the steps that the boxes of t roots protect in all, on n vertices. Past 2^62 it
// stops counting.
func (v Variant) MostSteps(n, t uint64) (steps uint64) {
	v = v.At(n, t)
	for i := range TopScale(t) + 1 {
		high, low := bits.Mul64(min(v.Room(t, i), t), min(v.Depth(i), n))
		if high > 0 || low >= graph.MaxN-steps {
			return graph.MaxN
		}
		steps += low
	}
	return steps
}
