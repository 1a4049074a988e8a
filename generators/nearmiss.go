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
