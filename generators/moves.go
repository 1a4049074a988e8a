package generators

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/allscales"
)

// The moves on a blueprint. None knows of any claim.

func (s Space) moveBlueprint(b *blueprint, d dice) *blueprint {
	if s.NearMisses && d.oneIn(5) {
		b.moveGuest(d)
		return b
	}
	i := int(d.Pick(uint64(len(b.groups))))
	g := &b.groups[i]
	switch d.Pick(16) {
	case 0, 1, 2:
		s.regroup(b, i, d)
	case 3:
		b.slack, b.pad = d.Pick(2)*d.change(b.slack, s.MaxT), d.Pick(2)*d.change(b.pad, s.MaxN)
		b.weave, b.seed = d.Pick(4), d.Pick(2)*d.seed()
	case 4:
		b.slack, b.pad, b.weave = 0, 0, 0 // t is then just the queries made
	case 5, 6:
		// Trade the length of the walks against their number.
		scale, recount := s.longer, (g.count+1)/2
		if d.oneIn(2) {
			scale, recount = s.shorter, 2*g.count+d.Pick(2)
		}
		b.rescale(scale)
		if !d.oneIn(3) {
			g.count = recount
		}
	case 7:
		g.count = d.change(g.count, s.MaxT)
	case 8:
		s.fill(b, i)
	case 9, 10:
		b.walkAllTo(d.change(g.depth, s.MaxT))
	case 11, 12:
		s.reshape(b, i, d)
	default:
		numbers := g.numbers()
		x := numbers[d.Pick([]uint64{2, uint64(len(numbers))}[d.Pick(2)])]
		*x = d.change(*x, s.MaxT)
	}
	return b
}

// regroup adds, removes or reorders groups.
func (s Space) regroup(b *blueprint, i int, d dice) {
	count := uint64(len(b.groups))
	switch move := d.Pick(3); {
	case move == 0 && count < maxGroups:
		b.groups = slices.Insert(b.groups, int(d.Pick(count+1)), []group{b.groups[i], s.drawGroup(d)}[d.Pick(2)])
	case move == 1 && count > 1:
		b.groups = slices.Delete(b.groups, i, i+1)
	default:
		j := d.Pick(count)
		b.groups[i], b.groups[j] = b.groups[j], b.groups[i]
	}
}

// walkAllTo has every walk go to one depth. One that was followed to its end still is.
func (b *blueprint) walkAllTo(depth uint64) {
	depth = max(depth, 1)
	for i := range b.groups {
		g := &b.groups[i]
		if g.depth >= g.rho() && g.tail > 0 || g.rho() < depth {
			g.resize(depth)
		}
		g.depth = depth
	}
}

// resize gives the walk another ρ, and keeps its tail if that fits.
func (g *group) resize(rho uint64) {
	rho = max(rho, 1)
	g.tail = min(g.tail, rho-1)
	g.cycle = rho - g.tail
}

// reshape changes what lies beyond the point at which the competitor stops: a collision
// right there, or a walk as long as the next cap, or longer.
func (s Space) reshape(b *blueprint, i int, d dice) {
	g := &b.groups[i]
	caps := allscales.Variant{CapBase: s.CapBase}
	switch d.Pick(4) {
	case 0:
		last := group{block: block{count: 1, tail: 1}, depth: max(g.depth, 2)}
		last.resize(last.depth)
		g.count = max(g.count-1, 1)
		b.groups = append(b.groups[:min(i+1, maxGroups-1)], last)
	case 1:
		g.tail, g.forks = 0, 0
		g.resize(caps.Cap(caps.TopScale(max(g.depth, 1))))
	case 2:
		g.resize(caps.Cap(caps.TopScale(max(g.depth, 1))))
	default:
		g.resize(2 * g.rho())
	}
}

// fill gives a group as many walks as the budget and the size have room for.
func (s Space) fill(b *blueprint, i int) {
	g := &b.groups[i]
	for step := s.MaxT; step > 0; step /= 2 {
		g.count += step
		if t, n := s.tidy(b); t > s.MaxT || n > s.MaxN {
			g.count -= step
		}
	}
}

// nearestCap returns the cap that x is closest to, by ratio.
func (s Space) nearestCap(x uint64) (below, base uint64) {
	caps := allscales.Variant{CapBase: s.CapBase}
	above := caps.Cap(caps.TopScale(x))
	if base = caps.Cap(1); above > 1 && x*x <= above*(above/base)+x {
		return above / base, base
	}
	return above, base
}

// longer moves a length up one scale, and keeps its distance from the nearest cap, which
// is what the walkers feel of it.
func (s Space) longer(x uint64) uint64 {
	if x == 0 {
		return 0
	}
	nearest, base := s.nearestCap(x)
	return x + nearest*(base-1)
}

// shorter is the inverse of longer, as far as it has one.
func (s Space) shorter(x uint64) uint64 {
	nearest, base := s.nearestCap(max(x, 1))
	if less := nearest - nearest/base; x > less && x-less <= 2*nearest/base {
		return x - less
	}
	return halve(x)
}

// scaledRuns returns c with every length scaled or not, and with more or fewer walks.
func (s Space) scaledRuns(c Case) (cases []Case) {
	plan := c.plan
	if plan == nil {
		plan = s.blueprintsOf(c)[0]
	}
	same, double := func(x uint64) uint64 { return x }, func(x uint64) uint64 { return 2 * x }
	scales := []func(uint64) uint64{s.longer, same, double}
	if c.T > s.MaxT || c.F.N() > s.MaxN {
		scales = []func(uint64) uint64{s.shorter, same, halve}
	}
	for _, scale := range scales {
		// The largest group takes up the room that is left. The others stay, or grow with it.
		for _, recount := range []func(uint64) uint64{same, double} {
			b := plan.clone()
			b.rescale(scale)
			b.slack, b.pad = 0, 0
			largest := 0
			for i := range b.groups {
				b.groups[i].count = recount(b.groups[i].count)
				if b.groups[i].count > b.groups[largest].count {
					largest = i
				}
			}
			b.groups[largest].count = 1
			s.fill(b, largest)
			cases = append(cases, s.build(b))
			if len(b.groups) == 1 {
				break
			}
		}
	}
	return cases
}
