package exhaustive_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// solvable returns every shape with n ≤ 7, and some structures that a game can still solve.
func solvable() (functions []graph.Function) {
	for n := 2; n <= 7; n++ {
		for shape := range exhaustive.Shapes(n) {
			functions = append(functions, slices.Clone(shape.F))
		}
	}
	for seed := range uint64(200) {
		functions = append(functions, structureOn(2+seed%13, seed))
	}
	return append(functions, generators.MustParse("blocks:n=17,parts=1x1+1"))
}

func TestSuccessBoundsHoldTheExactValue(t *testing.T) {
	var raised, lowered, rootsMatter int
	for _, f := range solvable() {
		game := exhaustive.NewGame(f)
		least := exhaustive.LeastOpt(f)
		if opt := game.Opt(); least.Cmp(opt) > 0 {
			t.Errorf("%s: OPT is %v, below its bound %v", f, opt, least)
		}
		if least.Cmp(big.NewRat(2, 1)) > 0 && !least.IsInt() {
			rootsMatter++
		}
		for budget := uint64(1); budget <= f.N(); budget++ {
			low, high := exhaustive.SuccessBounds(f, budget)
			if exact := game.Success(budget); low.Cmp(exact) > 0 || exact.Cmp(high) > 0 {
				t.Errorf("%s, t = %d: the chance is %v, outside [%v, %v]", f, budget, exact, low, high)
			}
			if !low.IsInt() {
				raised++
			}
			if !high.IsInt() {
				lowered++
			}
		}
	}
	if min(raised, lowered, rootsMatter) < 20 {
		t.Errorf("only %d lower and %d upper bounds said anything, and %d on OPT", raised, lowered, rootsMatter)
	}
}

func TestSuccessBoundsAreCloseOnDiluteFunctions(t *testing.T) {
	for spec, budget := range map[string]uint64{
		"blocks:n=2^62,parts=2^61x1+1":            2,
		"blocks:n=2^62,parts=2^50x1+1":            100,
		"rho:n=2^62,tail=10000,cycle=10000":       15000,
		"blocks:n=2^40,parts=1000x0+2+500x1@each": 3,
	} {
		low, high := exhaustive.SuccessBounds(generators.MustParse(spec), budget)
		if low.Sign() <= 0 || new(big.Rat).Quo(high, low).Cmp(big.NewRat(5, 2)) > 0 {
			t.Errorf("%s, t = %d: [%s, %s]", spec, budget, low.FloatString(9), high.FloatString(9))
		}
	}
}

// One leaf has to be found among n vertices, which a birthday search cannot do in √n queries.
func TestLowerBoundOnOptPassesTheSquareRoot(t *testing.T) {
	const n = 1 << 40
	low, _ := boundsOf(generators.MustParse("blocks:n=2^40,parts=1x1+1"))
	if low.Cmp(big.NewRat(n+2, 3)) < 0 {
		t.Errorf("got %s", low.FloatString(1))
	}
}

// A query of a fixed point shows no other vertex, and one on a longer cycle may.
func TestLowerBoundOnOptCountsFixedPoints(t *testing.T) {
	for spec, want := range map[string]*big.Rat{
		"blocks:n=17,parts=1x1+1":       big.NewRat(18, 2),
		"blocks:n=17,parts=1x1+1/2x0+2": big.NewRat(16, 2),
		"blocks:n=17,parts=1x1+16":      big.NewRat(19, 3),
	} {
		f := generators.MustParse(spec)
		opt := exhaustive.NewGame(f).Opt()
		for _, g := range []graph.Function{f, graph.Tabulate(f)} {
			if got := exhaustive.LeastOpt(g); got.Cmp(want) != 0 || got.Cmp(opt) > 0 {
				t.Errorf("%s: got %v, want %v, and OPT is %v", g, got, want, opt)
			}
		}
	}
}
