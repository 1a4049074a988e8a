package generators

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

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
func (s Structures) Gen() gopter.Gen { return s.affordable(s.genCase()).WithShrinker(s.Shrinker()) }

// maxTries is how often a function that costs too much is drawn again.
const maxTries = 64

// affordable always gives a value, where a sieve would have gopter give up.
func (s Structures) affordable(cases gopter.Gen) gopter.Gen {
	retried := gen.RetryUntil(cases, s.affords, maxTries)
	return func(p *gopter.GenParameters) *gopter.GenResult {
		c, ok := retried(p).Retrieve()
		if !ok {
			c = s.caseOf(mixture{{block: block{tail: 1, cycle: 1}, share: 1}}, 1<<minStructureLog, 1, 1)
		}
		return gopter.NewGenResult(c, gopter.NoShrinker)
	}
}

func (s Structures) affords(c Case) bool {
	f, _ := StructureOf(c.F)
	if s.MaxCost == 0 || f.n <= s.MaxCost {
		return true
	}
	restart, hasCollision := f.Restart()
	return hasCollision && restart.Cost.Cmp(new(big.Rat).SetUint64(s.MaxCost)) <= 0
}

func (s Structures) caseOf(m mixture, n, t, seed uint64) Case {
	n = cmp.Or(s.N, max(2, s.T, min(n, graph.MaxN)))
	return Case{F: m.at(n), T: cmp.Or(s.T, min(max(t, 1), s.MaxT, n)), Seed: seed, kind: "structure"}
}

// longest bounds the lengths that are drawn. Moves may go past it.
func (s Structures) longest() uint64 {
	const usual = 1 << 10
	return min(cmp.Or(s.MaxCost, max(usual, 4*s.MaxT, 4*min(s.T, MaxRoots))), cmp.Or(s.N, graph.MaxN))
}

func (s Structures) genPortion() gopter.Gen {
	const rarest, mostForks = 10, 256 // one vertex in 2^rarest
	length, none := genLength(s.longest()), gen.Const(uint64(0))
	return gopter.CombineGens(
		length, gen.OneGenOf(none, length),
		gen.OneGenOf(none, none, genLength(mostForks)), gen.OneGenOf(gen.Const(uint64(1)), length), gen.OneGenOf(none, length), gen.Bool(),
		genLength(1<<rarest), genLength(1<<rarest), gen.OneConstOf(true, false, false, false, false),
	).Map(func(v []any) portion {
		count := func(i int) uint64 { return v[i].(uint64) }
		b := block{cycle: count(0), tail: count(1), forks: count(2), fork: count(3), join: count(4), each: v[5].(bool)}
		// The larger of two shares makes common kinds likelier than rare ones.
		return portion{b, 1 / float64(min(count(6), count(7))), v[8].(bool)}
	})
}

func (s Structures) genCase() gopter.Gen {
	const mostPortions = 3
	return gopter.CombineGens(
		gen.SliceOfN(mostPortions, s.genPortion()), gen.IntRange(1, mostPortions),
		gen.IntRange(minStructureLog, 62), genLength(max(s.MaxT, 1)), gen.UInt64Range(1, maxSeed),
	).Map(func(v []any) Case {
		return s.caseOf(v[0].([]portion)[:v[1].(int)], 1<<v[2].(int), v[3].(uint64), v[4].(uint64))
	})
}

// Move returns a random neighbour of c, or a fresh case if c has no structure.
func (s Structures) Move(c Case, p *gopter.GenParameters) Case {
	f, ok := StructureOf(c.F)
	if !ok {
		return s.Gen()(p).Result.(Case)
	}
	return s.affordable(genOf(func(d dice) Case { return s.move(mixtureOf(f), f.n, c.T, d) }))(p).Result.(Case)
}

func (s Structures) move(m mixture, n, t uint64, d dice) Case {
	if len(m) == 0 {
		return s.genCase()(d.parameters()).Result.(Case)
	}
	i := int(d.Pick(uint64(len(m))))
	p := &m[i]
	switch move := d.Pick(10); {
	case move == 0 && len(m) < maxPortions:
		m = append(m, s.genPortion()(d.parameters()).Result.(portion))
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
	return s.caseOf(m, n, t, d.seed())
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
