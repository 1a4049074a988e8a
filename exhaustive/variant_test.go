package exhaustive_test

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/rule/ruletest"
)

var boxVariants = []boxes.Variant{
	{Protect: boxes.Ratio{Num: 1, Den: 1}}, {Protect: boxes.Ratio{Num: 1, Den: 2}, Capacity: boxes.Ratio{Num: 3, Den: 2}},
	{Capacity: boxes.Ratio{Num: 1, Den: 2}}, {Protect: boxes.Ratio{Num: 3, Den: 1}, Capacity: boxes.Ratio{Num: 1, Den: 3}},
	{
		DepthRule: ruletest.OfBoxes(func(i, n, t uint64) uint64 { return []uint64{1, n / 2, 1, t}[i] }),
		RoomRule:  ruletest.OfBoxes(func(i, _, t uint64) uint64 { return []uint64{t - 1, 1, 2, 0}[i] }),
	},
}

func TestPrGoodOfAVariantAgreesWithCounting(t *testing.T) {
	functions := []graph.Function{generators.MustParse("cycle:n=11"), generators.MustParse("blocks:n=10,parts=1x3+4")}
	for shape := range exhaustive.Shapes(6) {
		functions = append(functions, slices.Clone(shape.F))
	}
	for _, v := range boxVariants {
		checker := boxes.Checker{Variant: v}
		for _, f := range functions {
			for budget := uint64(1); budget <= 5; budget++ {
				want := share(f.N(), budget, func(r graph.Order) bool {
					_, breached := checker.Breach(f, r, budget)
					return !breached
				})
				if got := exhaustive.PrGoodUnder(v, f, budget); got.Cmp(want) != 0 {
					t.Fatalf("%v, f = %v, t = %d: got %v, want %v", v, graph.Tabulate(f), budget, got, want)
				}
			}
		}
	}
}

func TestPruningOfAVariantHasTheNaiveWeights(t *testing.T) {
	for _, v := range boxVariants {
		for _, size := range [][2]uint64{{5, 2}, {5, 5}, {6, 3}, {6, 4}} {
			s := exhaustive.Search{N: size[0], T: size[1], Good: true, OldestFirst: true, Boxes: v}
			if got, want := lazyWeights(t, s, false), naiveWeights(s); got != want || want.All == 0 {
				t.Errorf("%+v: got %+v, want %+v", s, got, want)
			}
		}
	}
}

func TestCostOfAVariantAgreesWithWholeRuns(t *testing.T) {
	// Here W_0 needs more than n rounds to see every edge.
	slow := allscales.Variant{
		CapRule:   ruletest.Caps(func(i, _ uint64) uint64 { return 3 + i }),
		EpochRule: ruletest.Epochs(func(e, n uint64) uint64 { return 1 + (e-1)*n }),
	}
	for _, v := range []allscales.Variant{{CapBase: 3}, {EpochGrowth: 3}, {CapBase: 4, EpochGrowth: 5}, slow} {
		for shape := range exhaustive.Shapes(5) {
			e, err := exhaustive.NewEpochsUnder(t.Context(), v, shape.F)
			if err != nil {
				t.Fatal(err)
			}
			wantQueries, wantRounds := wholeRuns(v, shape.F)
			if queries, rounds := e.Cost(); queries.Cmp(wantQueries) != 0 || rounds.Cmp(wantRounds) != 0 {
				t.Fatalf("%+v, f = %v: got %v and %v, want %v and %v", v, shape.F, queries, rounds, wantQueries, wantRounds)
			}
		}
	}
}
