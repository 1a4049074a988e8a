// Package boxes holds the boxes B_i, the good event G (Section 4.2 of the
// paper) and the surrogate boxes of Lemma 7. Positions count from 0.
package boxes

import "github.com/lemmacheck/lemmacheck/core/graph"

// TopScale returns I = ⌈log t⌉.
func TopScale(t uint64) int { return graph.CeilLog(t) }

// Capacity returns ⌈t/2^i⌉. A count is below the real number t/2^i exactly when
// it is below this.
func Capacity(t uint64, i int) uint64 { return (t-1)>>i + 1 }

// Depth returns 2^(i+1). A position in B_i protects steps 0..Depth(i) of its walk.
func Depth(i int) uint64 { return 2 << i }

// Boxes lists the positions in B_0..B_I, each in increasing order.
type Boxes [][]uint64

// Of returns the boxes of the first t roots of r.
func Of(f graph.Function, r graph.Stream, t uint64) Boxes { return Variant{}.Of(f, r, t) }

// Of is the function [Of] under v.
func (v Variant) Of(f graph.Function, r graph.Stream, t uint64) Boxes {
	return v.Surrogate(f, r, t, t, t)
}

// Surrogate returns the boxes of the first t roots with position skip left out
// and room for ⌈budget/2^i⌉ positions. Lemma 7 has budget = t.
func Surrogate(f graph.Function, r graph.Stream, t, skip, budget uint64) Boxes {
	return Variant{}.Surrogate(f, r, t, skip, budget)
}

// Surrogate is the function [Surrogate] under v.
func (v Variant) Surrogate(f graph.Function, r graph.Stream, t, skip, budget uint64) Boxes {
	b := make(Boxes, TopScale(t)+1)
	var room filler
	room.start(new(v.on(f, t)), len(b), budget)
	for k := range t {
		if k == skip {
			continue
		}
		for i, in := 0, room.place(f, r.Root(k)); in != 0; i, in = i+1, in>>1 {
			if in&1 == 0 {
				continue
			}
			if b[i] == nil {
				b[i] = make([]uint64, 0, min(room.left[i]+1, t-k))
			}
			b[i] = append(b[i], k)
		}
	}
	return b
}

// filler hands out places in the boxes, position by position.
type filler struct {
	left [64]uint64
	top  int // the highest box with room, or -1
}

func (fl *filler) start(v *Variant, scales int, budget uint64) {
	fl.top = scales - 1
	for i := range scales {
		fl.left[i] = v.Room(budget, i)
	}
}

// place returns, as bits, the boxes that the next root enters. It walks only as
// far as the boxes with room require, since ρ itself may be near 2^62.
func (fl *filler) place(f graph.Function, root graph.Vertex) (in uint64) {
	if fl.top < 0 {
		return 0
	}
	for i := range graph.FloorLog(graph.RhoUpTo(f, root, 1<<fl.top)) + 1 {
		if fl.left[i] > 0 {
			fl.left[i]--
			in |= 1 << i
		}
	}
	for fl.top >= 0 && fl.left[fl.top] == 0 {
		fl.top--
	}
	return in
}

// Scales returns i_j, the highest box that holds j, for each of t positions. It
// is -1 for a position in no box.
func (b Boxes) Scales(t uint64) []int {
	scales := make([]int, t)
	for j := range scales {
		scales[j] = -1
	}
	for i, box := range b {
		for _, k := range box {
			scales[k] = i
		}
	}
	return scales
}

// Holds reports whether k is in B_i. It reads only the first 2^i-1 edges of the
// walks up to position k.
func Holds(f graph.Function, r graph.Stream, t uint64, i int, k uint64) bool {
	return Variant{}.Holds(f, r, t, i, k)
}

// Holds is the function [Holds] under v.
func (v Variant) Holds(f graph.Function, r graph.Stream, t uint64, i int, k uint64) bool {
	long := func(j uint64) bool { return graph.RhoUpTo(f, r.Root(j), 1<<i) == 1<<i }
	if i > TopScale(t) || k >= t || !long(k) {
		return false
	}
	before, room := uint64(0), v.on(f, t).Room(t, i)
	for j := uint64(0); j < k && before < room; j++ {
		if long(j) {
			before++
		}
	}
	return before < room
}

// Protected returns the vertices that the positions in b protect.
func (b Boxes) Protected(f graph.Function, r graph.Stream) *graph.Explored {
	return Variant{}.Protected(b, f, r)
}

// Protected is [Boxes.Protected] under v. It is given no t, so call [Variant.At] first.
func (v Variant) Protected(b Boxes, f graph.Function, r graph.Stream) *graph.Explored {
	return v.ProtectedIn(new(graph.Explored), b, f, r)
}

// ProtectedIn is [Variant.Protected] in the storage of a set that is no longer needed.
func (v Variant) ProtectedIn(set *graph.Explored, b Boxes, f graph.Function, r graph.Stream) *graph.Explored {
	set.Reset()
	for i, box := range b {
		for _, k := range box {
			u := r.Root(k)
			set.Add(u)
			for range v.stepsFrom(f, u, i) {
				u = f.At(u)
				set.Add(u)
			}
		}
	}
	return set
}
