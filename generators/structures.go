package generators

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Structures is a set of functions that are known by their structure, for [Space].
type Structures struct {
	// N and T, if set, are those of every case.
	N, T uint64
	// MaxN, if set, bounds n.
	MaxN uint64
	// MaxT bounds t. With 0 the cases have no budget, unless T is set.
	MaxT uint64
	// MaxCost, if set, keeps to functions whose [Restart] costs at most this. All-scales
	// is quick on those.
	MaxCost uint64
}

func (s Structures) space() Space {
	if s.T == 0 && s.MaxT == 0 {
		return Space{Domain: Functions, Structures: &s}
	}
	return Space{Domain: Budgets, MaxT: s.MaxT, Structures: &s}
}

// Gen generates a [Case] of the domain Functions or Budgets.
//
// Deprecated: Use a [Space] with Structures.
func (s Structures) Gen() gopter.Gen { return s.space().Gen() }

// Move returns a random neighbour of c, or a fresh case if c has no structure.
//
// Deprecated: Use a [Space] with Structures.
func (s Structures) Move(c Case, p *gopter.GenParameters) Case { return s.space().Move(c, p) }

// Shrinker lists cases that are [Case.Less] than a given one.
//
// Deprecated: Use a [Space] with Structures.
func (s Structures) Shrinker() gopter.Shrinker { return s.space().Shrinker() }

// Resized returns c with the same kinds of component in the same shares on n vertices.
// It is not ok if c has no structure, or if t or the bounds of s do not allow that n.
func (s Structures) Resized(c Case, n uint64) (resized Case, ok bool) {
	f, ok := StructureOf(c.F)
	if !ok || n < max(2, c.T) {
		return c, false
	}
	member := mixtureOf(f).at(n)
	c.F = member.family()
	return c, s.has(member)
}

func (s Structures) maxN() uint64 { return cmp.Or(s.N, s.MaxN, graph.MaxN) }

// fitted returns the n that s allows and that is nearest to the given one.
func (s Structures) fitted(n uint64) uint64 { return cmp.Or(s.N, max(2, s.T, min(n, s.maxN()))) }

func (s Structures) has(f *Structure) bool {
	if f == nil || f.n != s.fitted(f.n) {
		return false
	}
	if s.MaxCost == 0 || f.n <= s.MaxCost {
		return true
	}
	restart, hasCollision := f.Restart()
	return hasCollision && restart.Cost.Cmp(new(big.Rat).SetUint64(s.MaxCost)) <= 0
}

// member draws until it gets one of s. It always gives one, where a sieve would have gopter
// give up.
func (s Structures) member(draw func() *Structure) Family {
	const maxTries = 64
	for range maxTries {
		if f := draw(); s.has(f) {
			return f.family()
		}
	}
	return mixture{{block: block{tail: 1, cycle: 1}, share: 1}}.at(s.fitted(MaxWritten)).family()
}

// longest bounds the lengths that are drawn. Moves may go past it.
func (s Structures) longest() uint64 {
	const usual = 1 << 10
	return min(cmp.Or(s.MaxCost, max(usual, 4*s.MaxT, 4*min(s.T, MaxRoots))), s.maxN())
}

func (s Structures) draw(d dice) *Structure {
	// Most functions are in the upper scales, since smaller spaces have the others.
	n := s.fitted(max(d.length(s.maxN()), d.length(s.maxN())))
	if d.oneIn(2) {
		f := d.extreme(n)
		return newStructure(max(f.n, s.N, s.T), f.parts)
	}
	const mostPortions = 3
	m := make(mixture, d.between(1, mostPortions))
	for i := range m {
		m[i] = s.drawPortion(d)
	}
	if d.oneIn(2) {
		m = append(m[:min(len(m), 2)], decoy)
	}
	return m.at(n)
}

// decoy is one long cycle, on which every walk is wasted.
var decoy = portion{block{cycle: 1}, 1, true}

func (s Structures) drawPortion(d dice) portion {
	const rarest, mostForks, short = 1 << 10, 256, 4
	if d.oneIn(8) {
		return decoy
	}
	upTo := func(limit uint64) gopter.Gen { return genOf(func(dice) uint64 { return d.length(limit) }) }
	// Half of the components are short in every way at once.
	length, none := upTo([]uint64{s.longest(), min(s.longest(), short)}[d.Pick(2)]), gen.Const(uint64(0))
	v := gopter.CombineGens(
		length, gen.OneGenOf(none, length), gen.OneGenOf(none, upTo(mostForks)), gen.OneGenOf(gen.Const(uint64(1)), length),
		gen.OneGenOf(none, length), gen.Bool(), upTo(rarest), upTo(rarest), gen.OneConstOf(true, false, false, false, false),
	)(&gopter.GenParameters{Rng: d.rng}).Result.([]any)
	count := func(i int) uint64 { return v[i].(uint64) }
	b := block{cycle: count(0), tail: count(1), forks: count(2), fork: count(3), join: count(4), each: v[5].(bool)}
	// The larger of two shares makes common kinds likelier than rare ones.
	return portion{b, 1 / float64(min(count(6), count(7))), v[8].(bool)}
}

// move changes a kind of component or its share, and keeps n. Or it changes one number,
// and lets n follow.
func (s Structures) move(f *Structure, d dice) *Structure {
	m, n := mixtureOf(f), f.n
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
		n = s.fitted(d.change(n, s.maxN()))
	case move >= 8 && s.N == 0:
		k := int(d.Pick(uint64(len(f.numbers()))))
		return f.with(k, d.change(f.numbers()[k], s.maxN()))
	default:
		x := []*uint64{&p.cycle, &p.cycle, &p.tail, &p.forks, &p.fork, &p.join}[d.Pick(6)]
		*x = min(d.change(*x, s.longest()), n)
		p.giant = p.giant && x != &p.cycle
	}
	return m.at(n)
}

// scaled returns f on about the most vertices that s allows: with more copies of each
// component, and with each of its numbers in turn taking up the room.
func (s Structures) scaled(f *Structure) []*Structure {
	list := []*Structure{mixtureOf(f).at(s.maxN())}
	for k, x := range f.numbers() {
		if growth := s.maxN() / f.n; x > 1 && growth > 1 {
			list = append(list, f.with(k, x*growth))
		}
	}
	return slices.DeleteFunc(list, func(g *Structure) bool { return !s.has(g) })
}
