package generators

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// blueprint describes a run by a few numbers. The roots start components of
// their own, or leaves of one component, and fixed points fill the stream up to
// t. No root can then reach another, so G holds at any size. One move changes
// many walks at once, which a move on a table cannot.
type blueprint struct {
	groups []group
	slack  uint64 // t beyond the queries planned
	pad    uint64 // fixed points beyond those needed
	weave  uint64 // 0 walks root by root, 1 level by level; more seeds a mix
	seed   uint64 // of the rest of R
}

// group is a block and how far the competitor walks from each of its roots.
type group struct {
	block
	depth, forkDepth uint64
	followers        uint64 // further roots along each walk; only without G
	// In a near miss, guest is the step of each walk at which a second root lies. It
	// follows its host in the stream, or comes after all hosts.
	guest     uint64
	guestLast bool
}

func (b *blueprint) clone() *blueprint {
	c := *b
	c.groups = slices.Clone(b.groups)
	return &c
}

func (g *group) numbers() []*uint64 {
	return append(g.lengths(), &g.count, &g.forks, &g.followers)
}

func (g *group) lengths() []*uint64 {
	return []*uint64{&g.cycle, &g.depth, &g.tail, &g.fork, &g.join, &g.forkDepth}
}

// rescale scales every length. ρ is scaled as a whole, since it matters more than how
// it is shared between tail and cycle.
func (b *blueprint) rescale(scale func(uint64) uint64) {
	for i := range b.groups {
		g := &b.groups[i]
		rho := scale(g.rho())
		for _, x := range g.lengths() {
			*x = scale(*x)
		}
		g.guest = scale(g.guest)
		g.resize(rho)
	}
}

func (s Space) drawGroup(d dice) group {
	limit := max(1, s.MaxT/2)
	g := group{block: block{cycle: d.length(limit)}}
	if d.oneIn(3) {
		g.tail = d.length(limit)
	}
	g.depth = d.length(g.tail + g.cycle)
	if d.oneIn(3) {
		g.depth = g.tail + g.cycle
	}
	g.count = d.length(max(1, min(s.MaxT/g.depth, 16)))
	if d.oneIn(5) {
		g.forks, g.fork, g.join = d.length(4), d.length(limit), d.length(g.tail+g.cycle)
		g.forkDepth = d.length(g.fork)
	}
	if d.oneIn(3) {
		g.followers = d.length(g.tail + g.cycle)
	}
	return g
}

func (s Space) drawBlueprint(d dice) *blueprint {
	b := &blueprint{slack: d.Pick(2) * d.length(s.MaxT), pad: d.Pick(2) * d.length(s.MaxN), weave: d.Pick(4), seed: d.Pick(2) * d.seed()}
	for range d.between(1, 3) {
		b.groups = append(b.groups, s.drawGroup(d))
	}
	if s.NearMisses {
		b.moveGuest(d)
	}
	return b
}

func halve(x uint64) uint64 { return (x + 1) / 2 }

const maxGroups = 6

// tidy makes the numbers of b consistent, and returns the t and n they need.
func (s Space) tidy(b *blueprint) (t, n uint64) {
	var roots uint64
	for i := range b.groups {
		g := &b.groups[i]
		g.count, g.cycle = max(g.count, 1), max(g.cycle, 1)
		rho := g.tail + g.cycle
		g.depth, g.followers = max(1, min(g.depth, rho)), min(g.followers, rho-1)
		g.fork, g.join = max(g.fork, 1), min(g.join, rho-1)
		g.forkDepth = max(1, min(g.forkDepth, g.fork))
		if s.Good {
			g.followers = 0
			if g.tail == 0 || g.join == 0 {
				g.forks = 0 // a side tail would lead to the main root
			}
		}
		g.guest = min(g.guest, rho-1)
		roots += g.count * (1 + g.forks + g.followers + min(g.guest, 1))
		t += g.count * (g.depth + g.forks*g.forkDepth)
		n += g.count * g.size()
	}
	t = max(t, roots) + b.slack
	if s.Good {
		n += t - roots
	}
	return t, max(2, t, n+b.pad)
}

// reduce makes b smaller, taking first from what matters least.
func (b *blueprint) reduce(t, maxT uint64) {
	largest := &b.groups[0]
	for i := range b.groups {
		if g := &b.groups[i]; g.count*g.size() > largest.count*largest.size() {
			largest = g
		}
	}
	switch {
	case b.slack > 0 || b.pad > 0 && t <= maxT:
		b.slack, b.pad = b.slack/2, b.pad/2
	case largest.count > 1:
		largest.count -= (largest.count + 7) / 8
	case largest.size() > 1:
		for _, x := range largest.numbers() {
			*x /= 2
		}
	default:
		b.groups = b.groups[:max(1, len(b.groups)-1)]
		b.pad /= 2
	}
}

func (s Space) build(b *blueprint) Case {
	t, n := s.tidy(b)
	for ; t > s.MaxT || n > s.MaxN; t, n = s.tidy(b) {
		b.reduce(t, s.MaxT)
	}
	var parts []block
	var stream, lastGuests []graph.Vertex
	var depths []uint64
	var first graph.Vertex
	for _, g := range b.groups {
		parts = append(parts, g.block)
		for range g.count {
			for k := range 1 + g.followers {
				stream = append(stream, first+k)
			}
			if g.guest > 0 && g.guestLast {
				lastGuests = append(lastGuests, first+g.guest)
			} else if g.guest > 0 {
				stream = append(stream, first+g.guest)
			}
			depths = append(depths, g.depth)
			for k := range g.forks {
				stream, depths = append(stream, first+g.tail+g.cycle+k*g.fork), append(depths, g.forkDepth)
			}
			first += g.size()
		}
	}
	stream = append(stream, lastGuests...)
	for ; s.Good && uint64(len(stream)) < t; first++ {
		stream = append(stream, first)
	}
	c := Case{F: newStructure(n, parts).family(), T: t, Stream: stream, Seed: b.seed, kind: "blueprint", plan: b}
	if s.Domain != Runs {
		return c
	}
	c.Queries = s.schedule(c, wishOps(b.ops(depths)))
	if b.slack == 0 && s.Good && !s.NearMisses {
		c.T = uint64(len(c.Queries)) // a collision may have cut the plan short, and G holds at any t
	}
	return c
}

// ops interleaves the walks from the roots, each to its depth.
func (b *blueprint) ops(depths []uint64) (ops []competitor.Op) {
	coins := graph.Seeded(b.weave, 0)
	var open []int
	for started, turn := 0, 0; started < len(depths) || len(open) > 0; {
		fresh := len(open) == 0 || started < len(depths) && (b.weave == 1 || b.weave > 1 && coins.Pick(2) == 0)
		switch {
		case fresh:
			turn, open = len(open), append(open, started)
			started++
			ops = append(ops, competitor.Fresh)
		case b.weave > 1:
			turn = int(coins.Pick(uint64(len(open))))
		default:
			turn = (turn + 1) % len(open)
		}
		if !fresh {
			ops = append(ops, competitor.Op(open[turn]))
		}
		if depths[open[turn]]--; depths[open[turn]] == 0 {
			open = slices.Delete(open, turn, turn+1)
			turn--
		}
	}
	return ops
}

// blueprintsOf describes each walk of c on its own: as far as the cap of the walker that
// covers the longest, and as far as any walker can get. That frees a case from a family
// that it cannot shrink within.
func (s Space) blueprintsOf(c Case) []*blueprint {
	var run competitor.Run
	run.Reset(c.F, c.R())
	_ = run.Replay(c.Queries) // the valid prefix is all that is wanted
	caps, longest := allscales.Variant{CapBase: s.CapBase}, 1
	for _, p := range run.Paths {
		longest = max(longest, p.Length)
	}
	return []*blueprint{
		blueprintOf(c.F, &run, caps.Cap(caps.TopScale(uint64(longest)))),
		blueprintOf(c.F, &run, 2*uint64(len(run.Steps))),
	}
}

func blueprintOf(f graph.Function, run *competitor.Run, limit uint64) *blueprint {
	b := new(blueprint)
	for _, p := range run.Paths {
		root := run.Seen.Vertex(p.Root)
		g := group{block: block{count: 1, cycle: graph.RhoUpTo(f, root, limit)}, depth: uint64(p.Length)}
		if g.cycle < limit {
			_, g.tail = graph.Walk(f, root)
			g.cycle -= g.tail
		}
		if last := len(b.groups) - 1; last >= 0 && b.groups[last].tail == g.tail && b.groups[last].cycle == g.cycle && b.groups[last].depth == g.depth {
			b.groups[last].count++
		} else {
			b.groups = append(b.groups, g)
		}
	}
	return b
}

// smaller lists simpler blueprints, the boldest first.
func (s Space) smaller(b *blueprint) (list []*blueprint) {
	add := func(edit func(*blueprint)) {
		// The rest of R is part of why a case fails, so try the plain one too.
		for _, seed := range slices.Compact([]uint64{0, b.seed}) {
			c := b.clone()
			edit(c)
			c.seed = seed
			list = append(list, c)
		}
	}
	add(func(c *blueprint) { c.slack, c.pad, c.weave = 0, 0, 0 })
	add(func(c *blueprint) { c.rescale(halve) })
	add(func(c *blueprint) { c.rescale(s.shorter) })
	for _, less := range below(b.groups[0].depth, 1) {
		add(func(c *blueprint) { c.walkAllTo(less) })
	}
	for i := range b.groups {
		if len(b.groups) > 1 {
			add(func(c *blueprint) { c.groups = slices.Delete(c.groups, i, i+1) })
			add(func(c *blueprint) { // every walk like those of this group
				g := c.groups[i]
				g.count = 0
				for _, other := range c.groups {
					g.count += other.count
				}
				c.groups = []group{g}
			})
		}
		add(func(c *blueprint) { c.rescale(halve); c.groups[i].count += (c.groups[i].count + 1) / 2 })
		add(func(c *blueprint) { c.rescale(s.shorter); c.groups[i].count++ })
		add(func(c *blueprint) { c.rescale(s.shorter); c.groups[i].count *= 2 })
		for _, step := range below(b.groups[i].guest, 0) {
			add(func(c *blueprint) { c.groups[i].guest = step })
		}
		for k, x := range b.groups[i].numbers() {
			for _, value := range below(*x, 0) {
				add(func(c *blueprint) { *c.groups[i].numbers()[k] = value })
			}
		}
	}
	for _, value := range below(b.slack, 0) {
		add(func(c *blueprint) { c.slack = value })
	}
	for _, value := range below(b.pad, 0) {
		add(func(c *blueprint) { c.pad = value })
	}
	return list
}
