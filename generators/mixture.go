package generators

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// mixture describes a structure by the share of the vertices that each kind of
// component takes, so that it can be built at any n.
type mixture []portion

type portion struct {
	block
	share float64
	// giant is set for one component whose cycle grows with n.
	giant bool
}

const (
	minStructureLog = 12
	maxPortions     = 6
	// A lone component counts as giant from this share on.
	giantShare = 1.0 / 1024
)

func mixtureOf(f *Structure) (m mixture) {
	for _, b := range f.parts {
		share := float64(b.count*b.size()) / float64(f.n)
		if b.count > 0 {
			m = append(m, portion{b, share, b.count == 1 && share >= giantShare && b.cycle > 1})
		}
	}
	return m
}

// fitted returns the block that fills at most the given number of vertices. Its count
// is 0 if not even one copy fits.
func (p portion) fitted(vertices uint64) block {
	b := p.block
	b.cycle, b.fork, b.count = max(b.cycle, 1), max(b.fork, 1), 0
	if b.tail >= vertices || b.forks > (vertices-b.tail-1)/b.fork {
		return b
	}
	longest := vertices - b.tail - b.forks*b.fork
	if b.each {
		longest = (vertices - b.tail) / (1 + b.forks*b.fork)
	}
	if p.giant {
		b.cycle = longest
	}
	if b.cycle <= longest {
		b.count, b.join = vertices/b.size(), min(b.join, b.rho()-1)
	}
	if p.giant {
		b.count = min(b.count, 1)
	}
	return b
}

// at builds the mixture on n vertices. Shares that add up to over 1 are scaled down.
func (m mixture) at(n uint64) Family {
	total := 0.0
	for _, p := range m {
		total += p.share
	}
	var parts []block
	left := n
	for _, p := range m {
		vertices := min(left, uint64(p.share/max(total, 1)*float64(n)))
		if b := p.fitted(vertices); b.count > 0 {
			parts, left = append(parts, b), left-b.count*b.size()
		}
	}
	if len(parts) == 0 {
		parts = []block{{count: n, cycle: 1}}
	}
	return newStructure(n, parts).family()
}

// Structures is a set of cases whose functions are known by their structure. It is for
// the domains Functions and Budgets.
type Structures struct {
	// N and T, if set, are those of every case.
	N, T uint64
	// MaxT bounds t. With 0 the cases have no budget, unless T is set.
	MaxT uint64
	// MaxCost, if set, keeps to functions whose [Restart] costs at most this. All-scales
	// is quick on those.
	MaxCost uint64
}

// Gen generates a [Case].
func (s Structures) Gen() gopter.Gen {
	return func(p *gopter.GenParameters) *gopter.GenResult {
		d := dice{rng: p.Rng}
		return gopter.NewGenResult(s.affordable(func() Case { return s.draw(d) }, s.simplest(d)), s.Shrinker())
	}
}

// maxTries is how often a function that costs too much is drawn again.
const maxTries = 64

func (s Structures) affordable(draw func() Case, fallback Case) Case {
	for range maxTries {
		if c := draw(); s.affords(c) {
			return c
		}
	}
	return fallback
}

func (s Structures) affords(c Case) bool {
	f, _ := StructureOf(c.F)
	if s.MaxCost == 0 || f.n <= s.MaxCost {
		return true
	}
	restart, hasCollision := f.Restart()
	return hasCollision && restart.Cost.Cmp(new(big.Rat).SetUint64(s.MaxCost)) <= 0
}

func (s Structures) simplest(d dice) Case {
	return s.caseOf(mixture{{block: block{tail: 1, cycle: 1}, share: 1}}, 1<<minStructureLog, 1, d)
}

func (s Structures) caseOf(m mixture, n, t uint64, d dice) Case {
	n = cmp.Or(s.N, max(2, s.T, min(n, graph.MaxN)))
	return Case{F: m.at(n), T: cmp.Or(s.T, min(max(t, 1), s.MaxT, n)), Seed: d.seed(), kind: "structure"}
}

// longest bounds the lengths that are drawn. Moves may go past it.
func (s Structures) longest() uint64 {
	const usual = 1 << 10
	return min(cmp.Or(s.MaxCost, max(usual, 4*s.MaxT, 4*min(s.T, MaxRoots))), cmp.Or(s.N, graph.MaxN))
}

func (s Structures) drawPortion(d dice) portion {
	const rarest = 10 // one vertex in 2^rarest
	p := portion{block: block{cycle: d.length(s.longest())}, share: 1 / float64(uint64(1)<<d.Pick(1+d.Pick(rarest))), giant: d.oneIn(5)}
	if d.oneIn(2) {
		p.tail = d.length(s.longest())
	}
	if d.oneIn(3) {
		p.forks, p.fork, p.join, p.each = d.length(256), d.length(d.length(s.longest())), d.Pick(p.rho()), d.oneIn(2)
	}
	return p
}

func (s Structures) draw(d dice) Case {
	m := make(mixture, d.between(1, 3))
	for i := range m {
		m[i] = s.drawPortion(d)
	}
	return s.caseOf(m, 1<<d.between(minStructureLog, 62), d.length(max(s.MaxT, 1)), d)
}

// Move returns a random neighbour of c, or a fresh case if c has no structure.
func (s Structures) Move(c Case, p *gopter.GenParameters) Case {
	f, ok := StructureOf(c.F)
	if !ok {
		return s.Gen()(p).Result.(Case)
	}
	d := dice{rng: p.Rng}
	return s.affordable(func() Case { return s.move(mixtureOf(f), f.n, c.T, d) }, s.simplest(d))
}

func (s Structures) move(m mixture, n, t uint64, d dice) Case {
	if len(m) == 0 {
		return s.draw(d)
	}
	i := int(d.Pick(uint64(len(m))))
	p := &m[i]
	switch move := d.Pick(10); {
	case move == 0 && len(m) < maxPortions:
		m = append(m, s.drawPortion(d))
	case move == 1 && len(m) > 1:
		m = slices.Delete(m, i, i+1)
	case move == 2 && len(m) < maxPortions:
		// The same kind again, at another scale.
		twin := *p
		twin.cycle, twin.share, twin.giant = d.length(s.longest()), p.share/2, false
		p.share /= 2
		m = append(m, twin)
	case move == 3 || move == 4:
		p.share *= []float64{0.25, 0.5, 0.8, 1.25, 2, 4}[d.Pick(6)]
	case move == 5 && s.N == 0:
		n = d.change(n/2, graph.MaxN/2) * 2
	case move >= 8 && s.T == 0 && s.MaxT > 0:
		t = d.change(t, s.MaxT)
	default:
		x := []*uint64{&p.cycle, &p.cycle, &p.tail, &p.forks, &p.fork, &p.join}[d.Pick(6)]
		*x = min(d.change(*x, s.longest()), n)
		p.giant = p.giant && x != &p.cycle
	}
	return s.caseOf(m, n, t, d)
}

// Resized returns c with the same kinds of component in the same shares on n vertices.
// It is not ok if c has no structure, or if t or the bounds of s do not allow that n.
func (s Structures) Resized(c Case, n uint64) (resized Case, ok bool) {
	f, ok := StructureOf(c.F)
	if !ok || n < max(2, c.T) || s.N != 0 && n != s.N {
		return c, false
	}
	c.F = mixtureOf(f).at(n)
	return c, s.affords(c)
}

// Shrinker lists cases that are [Case.Less] than a given one.
func (s Structures) Shrinker() gopter.Shrinker {
	return Space{Domain: Budgets, MaxT: s.MaxT}.Shrinker()
}

// structureRecipes tries fewer vertices, with t as it is and scaled as √n, and then
// fewer and shorter components.
func structureRecipes(c Case, f *Structure) (list []func() Case) {
	add := func(n, t uint64, edit func(mixture) mixture) {
		list = append(list, func() Case {
			smaller := c
			smaller.F, smaller.T = edit(mixtureOf(f)).at(n), min(t, n)
			return smaller
		})
	}
	same := func(m mixture) mixture { return m }
	for _, halvings := range below(uint64(graph.FloorLog(f.n)), 0) {
		n := max(2, f.n>>(uint64(graph.FloorLog(f.n))-halvings))
		add(n, c.T, same)
		if scaled := uint64(float64(c.T) * math.Sqrt(float64(n)/float64(f.n))); scaled > 0 {
			add(n, scaled, same)
		}
	}
	const nearby = 8
	for _, n := range below(f.n, f.n-f.n/2)[:min(nearby, graph.FloorLog(f.n))] {
		add(n, c.T, same)
	}
	for i, p := range mixtureOf(f) {
		add(f.n, c.T, func(m mixture) mixture { return slices.Delete(m, i, i+1) })
		for k, x := range p.lengths() {
			for _, value := range below(*x, 0)[:min(3, bits.Len64(*x))] {
				add(f.n, c.T, func(m mixture) mixture {
					*m[i].lengths()[k], m[i].giant = value, m[i].giant && k > 0
					return m
				})
			}
		}
	}
	return list
}

func (p *portion) lengths() []*uint64 { return []*uint64{&p.cycle, &p.tail, &p.forks, &p.fork} }

// complexity orders the structures on one n for shrinking.
func (f *Structure) complexity() (kinds, size uint64) {
	for _, b := range f.parts {
		size += b.size()
	}
	return uint64(len(f.parts)), size
}
