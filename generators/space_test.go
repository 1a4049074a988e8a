package generators_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func within(t *testing.T, s generators.Space, c generators.Case) {
	t.Helper()
	if err := c.Validate(s.Domain); err != nil {
		t.Fatalf("%+v gave the invalid case %+v: %v", s, c, err)
	}
	if s.Good && !boxes.Good(c.F, c.R(), c.T) || c.T > s.MaxT {
		t.Fatalf("%+v gave %+v, which breaks G or MaxT", s, c)
	}
	if s.OldestFirst {
		var run competitor.Run
		if run.Reset(c.F, c.R()); run.Replay(c.Queries) != nil || run.OutOfTurn {
			t.Fatalf("%+v is not oldest-first", c)
		}
	}
}

func TestCasesMovesAndShrinksStayInTheirSpace(t *testing.T) {
	spaces := []generators.Space{
		{Domain: generators.Runs, Good: true, OldestFirst: true}, {Domain: generators.Runs, Good: true},
		{Domain: generators.Runs, OldestFirst: true}, {Domain: generators.Roots, Good: true},
		{Domain: generators.Runs, Good: true, Function: graph.Table{1, 2, 0, 3, 3, 5}},
	}
	for d := generators.Functions; d <= generators.Policies; d++ {
		spaces = append(spaces, generators.Space{Domain: d})
	}
	for sequence, s := range spaces {
		p := generators.Parameters(1, uint64(sequence))
		for i := range 150 {
			s.MaxN, s.MaxT, s.Large = []uint64{2, 9, 90}[i%3], []uint64{1, 30}[i/3%2], true
			s.Structures = []*generators.Structures{nil, {}, {MaxN: 90, MaxCost: 20}}[i/6%3]
			s.Dictionary = generators.NewDictionary(0, 17, 1<<62, 1<<63)
			result := s.Gen()(p)
			c := result.Result.(generators.Case)
			within(t, s, c)
			within(t, s, s.Move(s.Move(c, p), p))
			for _, scaled := range s.Scaled(c) {
				within(t, s, scaled)
			}
			candidates := result.Shrinker(c)
			for k := 0; k < 25; k++ {
				if value, ok := candidates(); ok {
					within(t, s, value.(generators.Case))
					if !value.(generators.Case).Less(c) {
						t.Fatalf("%+v is not less than %+v", value, c)
					}
				}
			}
		}
	}
}

// Uniform draws meet G with t ≥ 6 about twice in a thousand.
func TestHypothesesHoldAtBudgetsThatMatter(t *testing.T) {
	s := generators.Space{Domain: generators.Runs, Good: true, OldestFirst: true, MaxN: 64, MaxT: 32}
	p, large := generators.Parameters(1, 0), 0
	for range 1000 {
		if s.Gen()(p).Result.(generators.Case).T >= 6 {
			large++
		}
	}
	if large < 500 {
		t.Errorf("only %d of 1000 cases have t ≥ 6", large)
	}
}

func TestSpaceHasTheExtremesAndTheHintedSizes(t *testing.T) {
	type facts struct{ n, image, components, rho uint64 }
	const n = 301
	wanted := map[facts]string{
		{n, n - 1, 1, n}: "a path", {n, 1, 1, 2}: "a star", {n, n, 1, n}: "a cycle", {n, n, n, 1}: "fixed points",
		{n, n - 3, 1, 101}: "three tails", {n, 150, 1, 9}: "a binary tree",
	}
	s, p := generators.Space{MaxN: 1024, Dictionary: generators.NewDictionary(n)}, generators.Parameters(1, 0)
	for i := 0; i < 200_000 && len(wanted) > 0; i++ {
		if f := s.Gen()(p).Result.(generators.Case).F.(graph.Table); f.N() == n {
			rho, components := f.Survey()
			delete(wanted, facts{n, f.ImageSize(), components, slices.Max(rho)})
		}
	}
	if len(wanted) > 0 {
		t.Errorf("never drawn: %v", wanted)
	}
}

// minimum shrinks a generated value for as long as it stays bad.
func minimum[T any](g gopter.Gen, seed uint64, bad func(T) bool) T {
	p := generators.Parameters(seed, 0)
	result := g(p)
	for !bad(result.Result.(T)) {
		result = g(p)
	}
	best := result.Result.(T)
	next := result.Shrinker(best)
	for value, ok := next(); ok; value, ok = next() {
		if bad(value.(T)) {
			best, next = value.(T), result.Shrinker(value)
		}
	}
	return best
}

func TestPartsShrinkToTheExactMinimum(t *testing.T) {
	cycle := generators.MustParse("cycle:n=40")
	for seed := range uint64(30) {
		f := minimum(generators.GenFunction(40), seed, func(f graph.Table) bool { return slices.Max(rhos(f)) >= 5 })
		r := minimum(generators.GenOrdering(9), seed, func(graph.Order) bool { return true })
		budget := minimum(generators.GenBudget(1000), seed, func(t uint64) bool { return t >= 37 })
		queries := minimum(generators.GenSchedule(cycle, graph.Prefix(graph.Ascending{}, 40), 20, true), seed, func(q []graph.Vertex) bool { return len(q) >= 3 })
		policy := minimum(generators.GenPolicy(), seed, func(p competitor.Hashed) bool { return p >= 7 })
		if len(f) != 5 || !slices.IsSorted(r) || budget != 37 || len(queries) != 3 || policy != 7 {
			t.Errorf("seed %d: %v, %v, %d, %v, %d", seed, f, r, budget, queries, policy)
		}
	}
}

func rhos(f graph.Table) []uint64 {
	rho, _ := f.Survey()
	return rho
}

func TestSeedsKeepAllTheirBits(t *testing.T) {
	const modulus = 1<<31 - 1
	theirs := gopter.DefaultGenParameters()
	if theirs.CloneWithSeed(5).NextUint64() != theirs.CloneWithSeed(5+modulus).NextUint64() {
		t.Error("gopter no longer reduces seeds; Parameters may be needless")
	}
	draw := func(seed uint64) uint64 { return generators.Parameters(seed, 0).NextUint64() }
	if first := draw(5); first == draw(5+modulus) || first != draw(5) {
		t.Error("Parameters is not a function of the whole seed")
	}
}

// This is why the engines never use prop.ForAll. If it starts to fail, gopter has
// been fixed.
func TestForAllPassesAFalseProperty(t *testing.T) {
	property := prop.ForAll(func(x int) *gopter.PropResult {
		if x < 10 {
			return &gopter.PropResult{Status: gopter.PropUndecided}
		}
		return gopter.NewPropResult(x < 900, "small")
	}, gen.IntRange(0, 1000))
	if result := property.Check(gopter.DefaultTestParametersWithSeed(1)); !result.Passed() {
		t.Errorf("gopter reports %v", result.Status)
	}
}

func ExampleSpace() {
	space := generators.Space{Domain: generators.Runs, Good: true, OldestFirst: true, MaxN: 200, MaxT: 50}
	c := space.Gen()(generators.Parameters(1, 0)).Result.(generators.Case)
	fmt.Println(boxes.Good(c.F, c.R(), c.T))
	// Output: true
}
