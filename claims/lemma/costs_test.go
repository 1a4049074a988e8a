package lemma_test

import (
	"math"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func judgeOn(t *testing.T, spec string, conclusion func(*lemma.Trial) lemma.Outcome) lemma.Outcome {
	t.Helper()
	c := lemma.Claim{About: lemma.About{Name: "mean"}, Domain: generators.Functions, Conclusion: conclusion}
	out, err := c.Try(lemma.Case{F: generators.MustParse(spec), Seed: 3})
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func TestACostRefutesOnlyWithinTheErrorBudget(t *testing.T) {
	walker := func(tr *lemma.Trial) number.Number {
		w, _ := tr.LoneWalker()
		return w.Mean()
	}
	of := func(q lemma.Quantity) func(*lemma.Trial) number.Number {
		return func(tr *lemma.Trial) number.Number { return tr.Value(q) }
	}
	for _, c := range []struct {
		spec     string
		value    func(*lemma.Trial) number.Number
		relation lemma.Relation
		bound    int
		want     lemma.Status
	}{
		{"constant:n=2^40", of(lemma.Queries), lemma.LessEq, 100, lemma.Holds},
		{"constant:n=2^40", of(lemma.Queries), lemma.GreaterEq, 100, lemma.Fails},
		{"constant:n=2^40", of(lemma.Queries), lemma.LessEq, 2, lemma.Fails},
		{"constant:n=2^40", of(lemma.Rounds), lemma.GreaterEq, 3, lemma.Fails},
		{"trunk:k=8,d=26", of(lemma.Opt), lemma.GreaterEq, 100_000, lemma.Fails},
		{"constant:n=96", walker, lemma.GreaterEq, 10, lemma.Fails},
		// Nothing but n bounds the rare runs of a walker that never starts afresh.
		{"constant:n=2^40", walker, lemma.GreaterEq, 10, lemma.Undecided},
	} {
		out := judgeOn(t, c.spec, func(tr *lemma.Trial) lemma.Outcome {
			return lemma.Compare("cost", c.value(tr), c.relation, "bound", number.Int(c.bound))
		})
		if approximate := out.Left.Value().Approximate; out.Status != c.want || approximate != (c.want == lemma.Holds) {
			t.Errorf("on %s, %v is %s, want %s", c.spec, out, out.Status, c.want)
		}
	}
}

func TestConfirmedCostsCoverTheExactOnes(t *testing.T) {
	for _, spec := range []string{"rho:n=9,tail=5,cycle=4", "blocks:n=9,parts=1x1+1", "cycle:n=9"} {
		for _, q := range []lemma.Quantity{lemma.Queries, lemma.Rounds} {
			exact := measure(t, lemma.Measurer{F: generators.MustParse(spec)}, q, 1)
			out := judgeOn(t, spec, func(tr *lemma.Trial) lemma.Outcome { return lemma.AtMost("cost", tr.Value(q), "0", number.Number{}) })
			truth, _ := exact.Ends()
			if low, high := out.Left.Value().Ends(); exact.Exact == "" || out.Status != lemma.Fails || low > truth || high < truth || high > 1.5*low {
				t.Errorf("%s on %s is %v, and got %v", q, spec, exact, out.Left)
			}
		}
	}
}

func TestAnExpectationWithoutARangeRefutesNothing(t *testing.T) {
	name := func() string { return "x" }
	for x, want := range map[int]lemma.Status{0: lemma.Undecided, 1: lemma.Undecided, 9: lemma.Holds} {
		out := judgeOn(t, "cycle:n=2^40", func(tr *lemma.Trial) lemma.Outcome {
			mean := tr.Expectation(name, func(r graph.Stream) (number.Number, bool) { return number.Int(x), r.Root(0) < tr.N() })
			return lemma.AtMost("5", number.Int(5), "mean", mean)
		})
		if out.Status != want {
			t.Errorf("%v is %s, want %s", out, out.Status, want)
		}
	}
}

func TestAnUnsureEventCountsBothWays(t *testing.T) {
	out := judgeOn(t, "cycle:n=2^40", func(tr *lemma.Trial) lemma.Outcome {
		p := tr.Probability(func() string { return "p" }, func(r graph.Stream) (number.Number, bool) {
			if r.Root(0)%2 == 0 {
				return number.Between(number.Int(0), number.Int(1)), true
			}
			return number.Int(r.Root(0) % 8 / 7), true
		})
		return lemma.AtMost("p", p, "1/4", number.Frac(1, 4))
	})
	if low, high := out.Left.Value().Ends(); out.Status != lemma.Undecided || low < 0.11 || low > 0.125 || high < 0.625 || high > 0.64 {
		t.Errorf("%v is %s", out, out.Status)
	}
}

// An event that never comes up has the upper end 1 − (α/2)^(1/samples).
func TestEachExpectationOfACaseGetsASmallerShareOfAlpha(t *testing.T) {
	var ends []number.Value
	out := judgeOn(t, "cycle:n=2^40", func(tr *lemma.Trial) lemma.Outcome {
		ends = nil
		var p number.Number
		for _, name := range []string{"first", "second", "first", "third"} {
			p = tr.Probability(func() string { return name }, func(r graph.Stream) (number.Number, bool) { return number.Int(0), r.Root(0) < tr.N() })
			ends = append(ends, p.Value())
		}
		return lemma.AtMost("p", p, "bound", number.Frac(1, 300))
	})
	for i, share := range []float64{2, 6, 2, 12} {
		v := ends[i]
		if want := 1 - math.Pow(lemma.DefaultAlpha/16/share/2, 1/float64(v.Samples)); math.Abs(*v.High/want-1) > 1e-5 {
			t.Errorf("number %d ends at %v, want %v", i+1, *v.High, want)
		}
	}
	if out.Status != lemma.Holds || ends[0].Samples != 4*4096 {
		t.Errorf("it is %s after %d samples, but a second look settles it", out.Status, ends[0].Samples)
	}
}

func TestAnExpectationOfIntervalsHasBothEnds(t *testing.T) {
	out := judgeOn(t, "cycle:n=2^40", func(tr *lemma.Trial) lemma.Outcome {
		mean := tr.Expectation(func() string { return "x" }, func(r graph.Stream) (number.Number, bool) {
			return number.Between(number.Int(10), number.Int(90)), r.Root(0) < tr.N()
		})
		return lemma.AtMost("mean", mean, "100", number.Int(100))
	})
	if low, high := out.Left.Value().Ends(); low > 10 || low < 9 || high < 90 || high > 91 {
		t.Errorf("got %v", out.Left)
	}
}

func TestOptBoundsTakeTheBestLoneWalkerIfItIsBetter(t *testing.T) {
	for spec, want := range map[string]struct {
		sampled bool
		cap     uint64
	}{
		"blocks:n=2^40,parts=2^39x1+1":             {false, 0}, // the sure bounds are close
		"blocks:n=2^20,parts=1x0+2^10+1023x1@each": {true, 1},  // a birthday search
	} {
		m := lemma.Measurer{F: generators.MustParse(spec), Samples: 2000}
		x, err := m.Measure(t.Context(), lemma.Opt, 1)
		f, _ := generators.StructureOf(m.F)
		_, sure := exhaustive.OptBounds(f)
		_, high, _ := x.Ends()
		if err != nil || (high.Cmp(sure) < 0) != want.sampled || x.Value().Approximate != want.sampled || m.WalkerCap() != want.cap {
			t.Errorf("%s: got %v with the cap %d, %v", spec, x, m.WalkerCap(), err)
		}
	}
}

func TestTheChanceOfAnEpochIsTheSameWhenReadOffTheRounds(t *testing.T) {
	// One root in 16 is a leaf, so epochs 3 to 6 are neither sure nor rare.
	const spec = "blocks:n=1024,parts=64x1+1"
	for epoch := uint64(1); epoch <= 6; epoch++ {
		chance := func(afterRounds bool) (p number.Number) {
			judgeOn(t, spec, func(tr *lemma.Trial) lemma.Outcome {
				if afterRounds {
					tr.Value(lemma.Rounds)
				}
				p = tr.PrBegins(epoch)
				return lemma.Require(true, "")
			})
			return p
		}
		if own, read := chance(false), chance(true); math.Abs(own.Float()-read.Float()) > 0.04 {
			t.Errorf("epoch %d: its own runs give %s, and those of the rounds %s", epoch, own, read)
		}
	}
}
