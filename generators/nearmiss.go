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

// moveGuest puts a second root on each walk of some group, or moves it. Most often
// it is at or next to the last step that the competitor takes there.
func (b *blueprint) moveGuest(d dice) {
	g := &b.groups[d.Pick(uint64(len(b.groups)))]
	g.guestLast = d.oneIn(2)
	if d.oneIn(2) {
		g.guest = g.depth + d.Pick(3) - 1
	} else {
		g.guest = d.length(g.tail + g.cycle)
	}
}
