package lemma_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// prGoodOnCycle is the closed form for one long cycle.
func prGoodOnCycle(n, t uint64) float64 {
	var protected uint64
	for k := range t {
		scale := 0
		for scale < graph.CeilLog(t) && k<<(scale+1) < t {
			scale++
		}
		protected += 2 << scale
	}
	p := 1.0
	for j := uint64(1); j < t; j++ {
		p *= float64(n-protected-j) / float64(n-j)
	}
	return p
}

func measure(t *testing.T, m lemma.Measurer, q lemma.Quantity, budget uint64) number.Value {
	t.Helper()
	x, err := m.Measure(t.Context(), q, budget)
	if err != nil {
		t.Fatal(err)
	}
	return x.Value()
}

func TestSamplerMeetsTheClosedForm(t *testing.T) {
	if p := 1 - prGoodOnCycle(1<<24, 107); math.Abs(p-0.006537) > 1e-6 {
		t.Fatalf("the closed form gives %v", p)
	}
	for _, c := range []struct{ n, t, samples uint64 }{{20, 2, 0}, {64, 3, 0}, {1000, 9, 50_000}, {1 << 24, 107, 20_000}} {
		v := measure(t, lemma.Measurer{F: generators.MustParse(fmt.Sprint("cycle:n=", c.n)), Samples: c.samples}, lemma.PrGood, c.t)
		low, high := v.Ends()
		if want := prGoodOnCycle(c.n, c.t); want < low-1e-12 || want > high+1e-12 || high-low > 0.03 || v.Samples != c.samples {
			t.Errorf("n = %d, t = %d: got %v, want %v", c.n, c.t, v, want)
		}
	}
}

func TestIntervalsCoverExactValues(t *testing.T) {
	const alpha, runs = 0.1, 300
	// A constant function needs three queries unless its first epoch starts at 0.
	constant := generators.MustParse("constant:n=30")
	for _, c := range []struct {
		f     graph.Function
		q     lemma.Quantity
		t     uint64
		exact float64
	}{
		{generators.MustParse("cycle:n=500"), lemma.PrGood, 6, prGoodOnCycle(500, 6)},
		// Within two rounds W_1 finds a collision from a tail, and nothing else does
		// but two roots that happen to be neighbours.
		{generators.MustParse("blocks:n=2000,parts=500x1+1"), lemma.PrEpoch, 1, 0.25 + 0.25/1999},
		{constant, lemma.Queries, 0, 3 - 2.0/30},
	} {
		misses := 0
		for seed := range uint64(runs) {
			v := measure(t, lemma.Measurer{F: c.f, Seed: seed, Alpha: alpha, Samples: 200}, c.q, c.t)
			if low, high := v.Ends(); c.exact < low || c.exact > high {
				misses++
			}
			if v.Samples != 200 || v.Approximate != (c.q == lemma.Queries) {
				t.Fatalf("%s: %+v", c.q, v)
			}
		}
		// An exact interval that never missed would be too wide to be the right one.
		if misses > alpha*runs*1.3 || misses == 0 && c.q != lemma.Queries {
			t.Errorf("%s: %d of %d intervals miss", c.q, misses, runs)
		}
	}
}

// If every sample is a hit, the lower end is (alpha/2)^(1/samples), which gives away
// the alpha of the interval. Looks grow for as long as the bound is inside it.
func TestAlphaIsSharedAmongLooksAndQuantities(t *testing.T) {
	const alpha, quantities = 0.01, 4
	var sizes []uint64
	c := lemma.Claim{About: lemma.About{Name: "sure"}, Domain: generators.Budgets, Conclusion: func(tr *lemma.Trial) lemma.Outcome {
		p := tr.Value(lemma.PrGood)
		low, _ := p.Value().Ends()
		sizes = append(sizes, p.Value().Samples)
		if each := 2 * math.Pow(low, float64(p.Value().Samples)); math.Abs(each*lemma.MaxLooks*quantities/alpha-1) > 1e-3 {
			t.Errorf("one interval spends %g", each)
		}
		return lemma.AtMost("1", number.Int(1), "Pr[G]", p)
	}}
	out, err := c.Try(lemma.Case{F: generators.MustParse("cycle:n=2^60"), T: 2, Seed: 1, Alpha: alpha})
	if err != nil || out.Status != lemma.Undecided || fmt.Sprint(sizes) != "[4096 16384 65536 262144]" {
		t.Errorf("%v, %v, after looks of %v", out.Status, err, sizes)
	}
}
