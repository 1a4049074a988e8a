package lemma_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestPrBadToWithinATenth(t *testing.T) {
	// Only a pair of roots on one of the 2-cycles can break G.
	const pairs = 20 * 19 * 1000.0 / (1 << 40) / (1<<40 - 1)
	for _, c := range []struct {
		spec string
		t    uint64
		want float64
	}{{"cycle:n=2^40", 100, 9.004e-8}, {"blocks:n=2^40,parts=1000x0+2", 20, pairs}, {"cycle:n=2^16", 9, 1 - prGoodOnCycle(1<<16, 9)}} {
		v := measure(t, lemma.Measurer{F: generators.MustParse(c.spec)}, lemma.PrBad, c.t)
		if low, high := v.Ends(); c.want < low || c.want > high || low < 0.9**v.Estimate || high > 1.1**v.Estimate {
			t.Errorf("%s at t = %d: got %v, want %g", c.spec, c.t, v, c.want)
		}
	}
}

// naivePrBad counts the prefixes of R on which G fails.
func naivePrBad(v boxes.Variant, f graph.Function, t uint64) float64 {
	var bad, all float64
	for r := range exhaustive.Orderings(f.N(), t) {
		if all++; !v.Good(f, r, t) {
			bad++
		}
	}
	return bad / all
}
