package generators

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// plantRoot brings c to where G holds, and then moves one root onto the walk of
// another, about as far along as a box protects.
func (s Space) plantRoot(c Case, d dice) Case {
	good := s
	good.NearMisses = false
	c = good.fit(c, d.wishes(c.T))
	c.T = min(max(c.T, 2), c.F.N(), s.MaxT)
	c.Stream = graph.Prefix(c.R(), max(c.T, uint64(len(c.Stream))))
	host, guest := d.Pick(c.T), d.Pick(c.T)
	v := graph.Step(c.F, c.Stream[host], d.length(4*c.T))
	if at := slices.Index(c.Stream, v); at >= 0 {
		c.Stream[at] = c.Stream[guest]
	}
	c.Stream[guest] = v
	return s.fit(c, d.wishes(c.T))
}

// leastLoneBreachN is the size of tables from which G seldom holds by luck at a large t.
const leastLoneBreachN = 512

// loneBreach builds a case in which G hangs on one pair of roots. Each other root is a leaf of
// one path, as far from its end as the root's ρ requires. The host has a path of its own, and
// the guest lies on that, often at the last step that the host protects or just past it.
func (s Space) loneBreach(d dice) Case {
	const verticesPerRoot = 8
	most := max(2, min(s.MaxT, s.MaxN/verticesPerRoot))
	t := max(2, d.length(most), d.length(most))
	longest := uint64(1) << graph.CeilLog(t)
	var f graph.Table
	path := func(length uint64) (first graph.Vertex) {
		for first = f.N(); f.N() < first+length; {
			f = append(f, min(f.N()+1, first+length-1))
		}
		return first
	}
	path(longest)
	roots, shortOneIn := make([]graph.Vertex, t), d.length(16)
	for j := range roots {
		roots[j], f = f.N(), append(f, 0)
		if d.oneIn(shortOneIn) {
			f[roots[j]] = longest - d.length(longest)
		}
	}
	host, guest := []uint64{d.length(t) - 1, d.Pick(t)}[d.Pick(2)], d.Pick(t)
	rho := []uint64{2*longest + 2, d.length(2 * longest)}[d.Pick(2)]
	roots[host] = path(rho)
	if scale := s.Boxes.Of(f, graph.Order(roots), t).Scales(t)[host]; guest != host && rho > 1 {
		depth := min(s.Boxes.At(f.N(), t).Depth(max(scale, 0)), rho)
		roots[guest] = roots[host] + min(rho-1, []uint64{depth, depth + 1, d.between(1, depth+1)}[d.Pick(3)])
	}
	c := Case{F: f, T: t, Stream: roots, Seed: d.seed(), kind: "lone breach of G"}
	c.Stream = graph.Prefix(c.R(), f.N())
	return c.renamed(d.ordering(f.N()))
}

// moveGuest puts a second root on each walk of some group, or moves it. Most often
// it is at or next to the last step that the competitor takes there.
func (b *blueprint) moveGuest(d dice) {
	i := int(d.Pick(uint64(len(b.groups))))
	// Only the first positions are in the high boxes, so later walks may differ from them.
	if g := b.groups[i]; g.count > 1 && len(b.groups) < maxGroups && d.oneIn(2) {
		g.count = d.between(1, g.count-1)
		b.groups[i].count -= g.count
		i++
		b.groups = slices.Insert(b.groups, i, g)
	}
	g := &b.groups[i]
	g.guestLast = d.oneIn(2)
	if d.oneIn(2) {
		g.guest = g.depth + d.Pick(3) - 1
	} else {
		g.guest = d.length(g.tail + g.cycle)
	}
	if g.tail == 0 && d.oneIn(2) {
		g.cycle = max(g.cycle, 2*g.guest) // so that the guest is no nearer to its host
	}
}
