package generators

// Cases at the boundaries of the definitions: a root on the last protected step and on the first
// one past it, a box just full, a walk just at a cap, and a budget just enough. A climb finds these
// only by luck, since no margin narrows on the way there.

import (
	"cmp"
	"iter"
	"slices"
	"sort"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Boundaries says which of them [Space.At] is to build.
type Boundaries struct {
	// T is the budget.
	T uint64
	// Walkers has the caps.
	Walkers allscales.Variant
	// Good, if set, is probed in place of the G of the space.
	Good func(f graph.Function, r graph.Stream, t uint64) bool
	// Few keeps to the likeliest to matter: the competitor gets as far as a root that G allows, or
	// just past the cap that a definition follows with the largest jump.
	Few bool
}

// At returns cases of s at those boundaries, the likeliest to matter first. The domain must be Runs
// or Roots. G fails in some of the cases, so shrink them with NearMisses set.
func (s Space) At(b Boundaries) iter.Seq[Case] {
	s.Good, s.NearMisses = true, true
	return func(yield func(Case) bool) {
		for _, n := range s.sizesFor(b) {
			for _, plan := range (boundary{b, s, n}).blueprints() {
				if c, fits := s.atSize(plan, n); fits && !yield(c) {
					return
				}
			}
		}
	}
}

// anyN stands for the least n that a case needs.
const anyN = 0

// sizesFor has several n only if a definition reads that.
func (s Space) sizesFor(b Boundaries) []uint64 {
	if !s.Boxes.DepthRule.ReadsN() && !s.Boxes.RoomRule.ReadsN() && !b.Walkers.CapRule.ReadsN() {
		return []uint64{anyN}
	}
	sizes := slices.DeleteFunc([]uint64{2 * b.T, 4 * b.T, 16 * b.T}, func(n uint64) bool { return n > s.MaxN })
	if s.Large {
		sizes = append(sizes, graph.MaxN)
	}
	return sizes
}

func (s Space) atSize(b *blueprint, n uint64) (c Case, fits bool) {
	t, needed := s.tidy(b)
	if n != anyN {
		s.MaxN, b.pad = n, n-min(n, needed)
	}
	if t > s.MaxT || needed > s.MaxN {
		return c, false
	}
	c = s.build(b)
	c.kind = "boundary"
	return c, true
}

// boundary is those at one n.
type boundary struct {
	Boundaries
	space Space
	n     uint64
}

func (b boundary) blueprints() []*blueprint {
	protects := readFrom(b.space.Boxes, b.n, b.T)
	if b.Good != nil {
		protects = probed(b.Good, b.T)
	}
	// The top box may protect more steps than its own type has.
	const typesPastTop = 3
	var reached, others []*blueprint
	for scale := boxes.TopScale(b.T) + typesPastTop; scale > 0; scale-- {
		for _, st := range protects.stairs(scale, b.T) {
			if b.space.Domain == Runs && b.reach(st) == st.guest {
				justEnough := &blueprint{groups: b.oneHost(st).groups}
				reached = append(reached, justEnough, b.oneHost(st), b.manyHosts(st))
				others = append(others, b.pastGuest(st))
			} else {
				others = append(others, b.oneHost(st))
			}
			others = append(others, b.justBefore(st)...)
		}
	}
	if b.Few {
		others = nil
	}
	return slices.Concat(reached, b.atCaps(), others)
}

// justBefore has the guest on the last protected step, and the box with one place left. G fails in both.
func (b boundary) justBefore(st stair) (plans []*blueprint) {
	if st.guest > 1 {
		plans = append(plans, b.oneHost(stair{st.scale, st.fillers, st.guest - 1}))
	}
	if st.fillers > 0 {
		plans = append(plans, b.oneHost(stair{st.scale, st.fillers - 1, st.guest}))
	}
	return plans
}

// reach returns how far towards the guest the budget lets an oldest-first competitor get, who must
// first take each filler as far, or round its cycle.
func (b boundary) reach(st stair) uint64 {
	if b.space.Domain != Runs {
		return 1
	}
	isTooFar := func(before int) bool {
		depth := uint64(before) + 1
		return st.fillers*min(depth, 1<<st.scale)+depth > b.T
	}
	return uint64(sort.Search(int(st.guest), isTooFar))
}

// oneHost has the cheapest fillers, and then the shortest path that holds the guest.
func (b boundary) oneHost(st stair) *blueprint {
	shortest, depth := uint64(1)<<st.scale, b.reach(st)
	return b.planOf(
		group{block: block{count: st.fillers, cycle: shortest}, depth: depth},
		group{block: block{count: 1, tail: max(st.guest, shortest-1), cycle: 1}, depth: depth, guest: st.guest})
}

// pastGuest is oneHost with one more walk, for which the competitor has to skip the guest.
func (b boundary) pastGuest(st stair) *blueprint {
	next := group{block: block{count: 1, cycle: 1}, depth: 1}
	return b.planOf(append(b.oneHost(st).groups, next)...)
}

// manyHosts spends the rest of the budget on hosts, whose guests cost the competitor nothing, and on
// one last walk. Each is a cycle, so that no collision ends the epoch.
func (b boundary) manyHosts(st stair) *blueprint {
	caps := b.Walkers.At(b.n)
	cycle := min(max(caps.Cap(caps.TopScale(st.guest)), 1<<st.scale), longestOf(st.scale))
	// The guest must be no nearer to its host, and the fillers must have that host's type.
	host := max(cycle, 2*st.guest)
	cycle = max(cycle, 1<<graph.FloorLog(host))
	walks := b.T / st.guest
	return b.planOf(
		group{block: block{count: st.fillers, cycle: cycle}, depth: st.guest},
		group{block: block{count: max(walks, st.fillers+2) - st.fillers - 1, cycle: host}, depth: st.guest, guest: st.guest},
		group{block: block{count: 1, cycle: cycle}, depth: st.guest})
}

// atCaps has as many walks as the budget allows, which all end at a cap or just past it.
func (b boundary) atCaps() (plans []*blueprint) {
	// A cycle need not be longer than this times the walk, and no more jumps than so many are tried.
	const stretch, jumps, fewJumps = 8, 16, 2
	if b.space.Domain != Runs || b.Few && b.Walkers.CapRule == nil {
		return nil
	}
	walks := func(depth, cycle uint64) *blueprint {
		return b.planOf(group{block: block{count: b.T / depth, cycle: min(cycle, stretch*depth)}, depth: depth})
	}
	for i, j := range jumpsBelow(b.Walkers.At(b.n), b.T/2) {
		if i == jumps || b.Few && i == fewJumps {
			break
		}
		if plans = append(plans, walks(j.from+1, j.to)); !b.Few && j.from > 0 {
			plans = append(plans, walks(j.from, j.to))
		}
	}
	return plans
}

// jump is a cap, or 0, and the next cap.
type jump struct{ from, to uint64 }

// jumpsBelow lists them from the largest ratio down.
func jumpsBelow(caps allscales.Variant, limit uint64) (list []jump) {
	const mostScales = 1 << 10
	for scale, from := 0, uint64(0); from < limit && scale < mostScales && caps.Cap(scale) > from; scale++ {
		list = append(list, jump{from, caps.Cap(scale)})
		from = caps.Cap(scale)
	}
	ratio := func(j jump) float64 { return float64(j.to) / float64(j.from+1) }
	slices.SortStableFunc(list, func(a, b jump) int { return cmp.Compare(ratio(b), ratio(a)) })
	return list
}

// planOf leaves the rest of the budget unused.
func (b boundary) planOf(groups ...group) *blueprint {
	plan := &blueprint{groups: slices.DeleteFunc(groups, func(g group) bool { return g.count == 0 })}
	t, _ := b.space.tidy(plan)
	plan.slack = b.T - min(t, b.T)
	return plan
}
