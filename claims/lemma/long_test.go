//go:build integration

package lemma_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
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
