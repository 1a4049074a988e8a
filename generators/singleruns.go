package generators

// Cases of one long run each. A bijection must hold for every run, however unlikely, so the
// roots are planted where walks meet.

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// runSize is how large a run is meant to be.
type runSize struct{ t, width uint64 }

// reach is about the length of each path at the end.
func (r runSize) reach() uint64 { return r.t/r.width + 1 }

func (s Space) drawSingleRun(d dice) Case {
	size := runSize{t: d.between((s.MaxT+3)/4, s.MaxT)}
	size.width = max(minWidth, d.length(min(widths, size.t/2+1)))
	c := Case{F: s.Function, Policy: d.seed()*widths + size.width - minWidth, Seed: d.seed()}
	if c.F == nil {
		c.F, c.kind = s.functionFor(size, d)
	}
	c.T, c.Stream = min(size.t, c.F.N()), d.plantedRoots(c.F, size)
	if _, isTable := c.F.(graph.Table); isTable && s.Function == nil {
		c = c.renamed(d.ordering(c.F.N()))
	}
	return c
}

func (s Space) functionFor(size runSize, d dice) (f graph.Function, kind string) {
	const madeToMeet = "cycles and side tails"
	isLarge, isMade := s.Structures != nil && d.oneIn(2), !d.oneIn(4)
	switch {
	case isLarge && isMade:
		most := s.Structures.maxN()
		return d.meetingGround(max(s.MaxN, most>>d.Pick(uint64(graph.FloorLog(most))/2+1)), size).family(), madeToMeet
	case isLarge && s.Large && d.oneIn(2):
		return d.family(), ""
	case isLarge:
		return s.Structures.member(func() *Structure { return s.Structures.draw(d) }), structureKind
	case isMade:
		return graph.Tabulate(d.meetingGround(d.between(max(2, min(size.t, s.MaxN/2)), s.MaxN), size)), madeToMeet
	}
	return d.table(s.MaxN)
}

// meetingGround is mostly one long cycle, on which walks merge, or such a cycle with side
// tails, on which they also collide. Beside it are short cycles that the walks close.
func (d dice) meetingGround(n uint64, size runSize) *Structure {
	const rarest = 16
	main := decoy
	if d.oneIn(2) {
		main.forks, main.fork, main.each = 1, d.between(1, size.reach()), true
	}
	m := mixture{main}
	for range d.Pick(3) {
		short := block{cycle: d.between(1, size.reach())}
		if d.oneIn(8) {
			short.tail = d.between(1, size.reach())
		}
		m = append(m, portion{block: short, share: 1 / float64(d.length(rarest))})
	}
	return m.at(n)
}

// plantedRoots returns the start of an ordering. Some of its roots are near another's walk.
func (d dice) plantedRoots(f graph.Function, size runSize) []graph.Vertex {
	n := f.N()
	count := min(n, size.width+size.width/2+2)
	roots := graph.Prefix(graph.NewShuffle(n, d), count)
	if d.oneIn(2) { // as far apart as they can be, so that merges come late
		for j, place := range d.ordering(count) {
			roots[j] = place * (n / count)
		}
	}
	for range []uint64{0, 1, 2, d.length(count)}[d.Pick(4)] {
		host, steps := roots[d.Pick(count)], d.between(1, size.reach())
		guest := graph.Step(f, host, steps)
		if join, joins := joinAfter(f, host, size.reach()); joins && !d.oneIn(4) {
			guest = join - min(join, steps)
		}
		roots[d.Pick(count)] = guest
	}
	for range d.Pick(4) { // one that the scan must pass over
		j := d.Pick(count)
		roots = slices.Insert(roots, int(d.between(j+1, min(count, j+size.width))), f.At(roots[j]))
	}
	var distinct graph.Explored
	kept := roots[:0]
	for _, v := range roots {
		if int(distinct.Add(v)) == len(kept) {
			kept = append(kept, v)
		}
	}
	return kept
}

// joinAfter returns where a side tail enters another walk, within so many steps of v. A structure
// numbers each walk in order, so the vertices just below that lead to it by another way.
func joinAfter(f graph.Function, v graph.Vertex, steps uint64) (join graph.Vertex, joins bool) {
	for ; steps > 0; steps-- {
		if join = f.At(v); join != v+1 {
			return join, true
		}
		v = join
	}
	return 0, false
}
