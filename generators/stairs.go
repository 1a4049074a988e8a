package generators

// Where G changes. All that is asked of it is whether a host protects one step of its walk, after
// so many roots of its type have taken up room in the boxes. The definitions answer that at once,
// and a user's code by a case that is built for the question.

import (
	"sort"

	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// protection answers that question at one budget.
type protection func(scale int, fillers, step uint64) bool

// longestOf returns the largest ρ of a type.
func longestOf(scale int) uint64 { return 2<<scale - 1 }

func readFrom(v boxes.Variant, n, t uint64) protection {
	v = v.At(n, t)
	return func(scale int, fillers, step uint64) bool {
		for i := range min(scale, boxes.TopScale(t)) + 1 {
			if fillers < v.Room(t, i) && step <= v.Depth(i) {
				return true
			}
		}
		return false
	}
}

// probed puts the fillers on the leaves of one path, the host on another, and the last root at the
// step in question. Any other root is a fixed point.
func probed(good func(graph.Function, graph.Stream, uint64) bool, t uint64) protection {
	return func(scale int, fillers, step uint64) bool {
		rho := longestOf(scale)
		path := block{count: 1, tail: rho - 1, cycle: 1}
		withLeaves := path
		withLeaves.forks, withLeaves.fork, withLeaves.join = fillers, 1, 1
		host := withLeaves.size()
		var roots []graph.Vertex
		for leaf := rho; leaf <= host; leaf++ { // the host comes next
			roots = append(roots, leaf)
		}
		roots = append(roots, host+step)
		n := host + rho
		for ; uint64(len(roots)) < t; n++ {
			roots = append(roots, n)
		}
		f := graph.Tabulate(newStructure(n, []block{withLeaves, path}))
		return !good(f, graph.Continue(roots, graph.Ascending{}), t)
	}
}

// stair is a place where G changes: after so many fillers of its type, a host protects the steps
// before the guest, and no more.
type stair struct {
	scale          int
	fillers, guest uint64
}

// stairs returns those of one type with no box full, and with a box just full.
func (protects protection) stairs(scale int, t uint64) (found []stair) {
	const hostAndGuest = 2
	last := longestOf(scale) - 1
	for fillers := uint64(0); last > 0 && t >= hostAndGuest; {
		var frees bool
		if fillers, frees = least(fillers, t-hostAndGuest, func(k uint64) bool { return !protects(scale, k, last) }); !frees {
			break
		}
		protected := sort.Search(int(last)-1, func(before int) bool { return !protects(scale, fillers, uint64(before)+1) })
		last = uint64(protected)
		if found = append(found, stair{scale, fillers, last + 1}); fillers > 0 {
			break
		}
	}
	return found
}

// least returns the first number of low..high that passes the test, from which on all do. It tries
// small ones first, as they are cheaper.
func least(low, high uint64, passes func(uint64) bool) (x uint64, found bool) {
	for width := uint64(1); low <= high; width *= 2 {
		end := min(low+width-1, high)
		if passes(end) {
			return low + uint64(sort.Search(int(end-low), func(i int) bool { return passes(low + uint64(i)) })), true
		}
		low = end + 1
	}
	return 0, false
}
