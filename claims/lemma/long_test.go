//go:build integration

package lemma_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestIntegrationPlantedIntervalsCoverExactValues(t *testing.T) {
	const n, budget, runs = 104, 3, 8 // just too many prefixes for the product to count
	for _, variant := range []boxes.Variant{{}, {Protect: boxes.Ratio{Num: 1, Den: 1}, Capacity: boxes.Ratio{Num: 1, Den: 2}}} {
		for _, parts := range []string{"5x0+2/4x0+5/2x9+3", "1x3+2+2x2@each"} {
			structure := generators.MustParse(fmt.Sprintf("blocks:n=%d,parts=%s", n, parts))
			want := naivePrBad(variant, graph.Tabulate(structure), budget)
			// A table has no structure, and so gets the other way of planting.
			for _, f := range []graph.Function{structure, graph.Tabulate(structure)} {
				var sum, spread float64
				for seed := range uint64(runs) {
					v := measure(t, lemma.Measurer{F: f, Seed: seed, Alpha: 1e-3, Samples: 2000, Variant: lemma.Variant{Boxes: variant}}, lemma.PrBad, budget)
					low, high := v.Ends()
					if want < low || want > high {
						t.Errorf("%s under %v: %v misses %g", parts, variant, v, want)
					}
					sum, spread = sum+*v.Estimate, spread+high-low
				}
				if math.Abs(sum/runs-want) > spread/runs/6 {
					t.Errorf("%s under %v: the estimates average %g, not %g", parts, variant, sum/runs, want)
				}
			}
		}
	}
}

func TestIntegrationBoundOnEitherSideOfAKnownProbability(t *testing.T) {
	x := lemma.Case{F: generators.MustParse("cycle:n=4096"), T: 8, Seed: 1}
	p := prGoodOnCycle(4096, 8)
	for _, c := range []struct {
		offset float64
		want   lemma.Status
	}{{-0.008, lemma.Holds}, {0.008, lemma.Fails}, {-1e-6, lemma.Undecided}, {1e-6, lemma.Undecided}} {
		claim := claimtest.Claim(t, "good-event-sharp small-t "+fmt.Sprintf("probability=%.9f", p+c.offset))
		if out, err := claim.Try(x); err != nil || out.Status != c.want {
			t.Errorf("bound %+g from the truth: %v (%v), %v", c.offset, out.Status, out, err)
		}
	}
	// With the bound at the truth, any verdict but inconclusive spends the budget.
	claim := claimtest.Claim(t, "good-event-sharp small-t "+fmt.Sprintf("probability=%.12f", p))
	claim.Search.Listed = func(lemma.Claim, []graph.Function) []lemma.Case { return []lemma.Case{{F: x.F, T: x.T}} }
	if r := claimtest.Quickly(t, runner.Options{Alpha: 0.01, MaxT: x.T, Functions: []graph.Function{x.F}}, claim); r.Verdict != lemma.Inconclusive {
		t.Errorf("got %s", r.Verdict)
	}
}
