package measure_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/precision"
)

var ratio = term.Defined{{Name: "ratio", Formula: "queries / opt"}}

func items(t *testing.T, texts ...string) (list []measure.Item) {
	t.Helper()
	for _, text := range texts {
		it, err := measure.NewItem(text, ratio)
		if err != nil {
			t.Fatal(err)
		}
		list = append(list, it)
	}
	return list
}

func valueOf(t *testing.T, m lemma.Measurer, text string, w measure.Wish) measure.Value {
	t.Helper()
	return slices.Collect(measure.Each(t.Context(), &m, items(t, text), 0, w.InSweep))[0]
}

func on(spec string) lemma.Measurer { return lemma.Measurer{F: generators.MustParse(spec), Seed: 1} }

func width(v measure.Value) float64 { return precision.Width(v.Number.Value().Ends()) }

func TestAFormulaIsSampledToThePrecisionAskedFor(t *testing.T) {
	m := on("rho:n=2^40,tail=8,cycle=8")
	for _, c := range []struct {
		text        string
		asked, want float64
	}{{"queries/opt", 0, 0.05}, {"queries/opt", 0.02, 0.02}, {"queries^3", 0, 0.05}, {"opt/queries", 0, 0.05}, {"queries/queries_rho", 0, 0.05}} {
		v := valueOf(t, m, c.text, measure.Wish{Precision: c.asked})
		if got := width(v); v.Err != nil || got > c.want || got < c.want/2 || v.WhyWide() != nil {
			t.Errorf("%+v: got %s, %v, %q", c, v.Number, v.Err, v.WhyWide())
		}
	}
}

func TestAWideValueSaysWhy(t *testing.T) {
	for _, c := range []struct {
		spec, text string
		wish       measure.Wish
		want       string
	}{
		{"rho:n=2^24,tail=16,cycle=16", "queries/opt", measure.Wish{}, "the width comes mostly from the bounds on OPT"},
		{"rho:n=2^24,tail=16,cycle=16", "opt/2", measure.Wish{}, "the width comes from the bounds on OPT"},
		{"rho:n=2^24,tail=16,cycle=16", "pr_success(40)", measure.Wish{}, "the width comes from the bounds on pr_success"},
		{"rho:n=2^40,tail=8,cycle=8", "queries/opt", measure.Wish{Samples: 100}, "the samples ran out before it was within 5% (raise --samples)"},
		{"rho:n=2^40,tail=8,cycle=8", "queries", measure.Wish{Samples: 100, Precision: 0.001}, "the samples ran out before it was within 0.1% (raise --samples)"},
	} {
		if v := valueOf(t, on(c.spec), c.text, c.wish); !slices.Equal(v.WhyWide(), []string{c.want}) || width(v) <= measure.DefaultPrecision {
			t.Errorf("%s on %s: got %s, %q", c.text, c.spec, v.Number, v.WhyWide())
		}
	}
}

// The twin divides the values of the two quantities.
func TestTheAlgorithmReachesTheCostsOfAFormula(t *testing.T) {
	seen := map[string]bool{}
	for _, name := range []string{"all-scales", "birthday", "rho", "walker:0+2"} {
		m := lemma.Measurer{F: graph.Table{1, 2, 3, 1, 5, 4}, Algorithm: name}
		queries, _ := m.Measure(t.Context(), lemma.Queries, 0)
		rounds, _ := m.Measure(t.Context(), lemma.Rounds, 0)
		opt, _ := m.Measure(t.Context(), lemma.Opt, 0)
		for text, want := range map[string]number.Number{"queries/opt": queries.Div(opt), "ratio": queries.Div(opt), "sum(i in 1..2: i * rounds)": rounds.Mul(number.Int(3))} {
			if v := valueOf(t, m, text, measure.Wish{}); v.Err != nil || v.Number.Value() != want.Value() || !v.ReadsAlgorithm() {
				t.Errorf("%s under %s: got %s, %v, want %s", text, name, v.Number, v.Err, want)
			}
		}
		seen[queries.String()] = true
	}
	if len(seen) < 4 {
		t.Errorf("the algorithms cannot be told apart: %v", seen)
	}
	// A word that names its algorithm keeps to it.
	m := on("rho:n=2^40,tail=8,cycle=8")
	m.Algorithm = "rho"
	if low, high := valueOf(t, m, "queries/queries_rho", measure.Wish{}).Number.Value().Ends(); low > 1 || high < 1 {
		t.Errorf("got [%g, %g]", low, high)
	}
}

// The twin takes all its samples at once. A formula may sample four quantities, which share its chance of error.
func TestLooksThatKeepTheirSamplesAgreeWithOneLook(t *testing.T) {
	for _, c := range []struct {
		text     string
		quantity lemma.Quantity
		parts    float64
	}{{"queries", lemma.Queries, 1}, {"pr_good", lemma.PrGood, 1}, {"pr_epoch", lemma.PrEpoch, 1}, {"1 * pr_good", lemma.PrGood, 4}} {
		m := on("random:n=2^10")
		m.Samples, m.Alpha = 1234, 0.01
		want, err := m.Measure(t.Context(), c.quantity, 8)
		m.Alpha *= c.parts / precision.UsualShare
		goal := func(measure.Item) precision.Goal { return precision.Goal{Usual: 1234, Most: 1234} }
		got := slices.Collect(measure.Each(t.Context(), &m, items(t, c.text), 8, goal))[0]
		if diff := cmp.Diff(want.Value(), got.Number.Value()); diff != "" || err != nil {
			t.Errorf("%s: %v\n%s", c.text, err, diff)
		}
	}
}

// On a cycle, r(2) is among the four vertices after r(1) with the chance 4/(n − 1).
func TestAnIntervalHoldsWhereverTheLooksStop(t *testing.T) {
	const seeds, alpha, truth = 60, 0.9, 4.0 / 1999
	m, misses := on("cycle:n=2000"), 0
	it := items(t, "Pr[exists k in 1..4: step(r(1), k) = r(2)]")
	for m.Seed = range uint64(seeds) {
		m.Alpha = alpha
		v := slices.Collect(measure.Each(t.Context(), &m, it, 2, measure.Wish{Precision: 0.7}.InSweep))[0]
		low, high := v.Number.Value().Ends()
		if math.IsNaN(low) || v.Number.Value().Samples == 0 {
			t.Fatalf("got %s, %v", v.Number, v.Err)
		}
		if low > truth || high < truth {
			misses++
		}
	}
	// Each look has a small share of alpha. With all of it, most would miss.
	if misses > seeds/10 {
		t.Errorf("%d of %d intervals miss", misses, seeds)
	}
}

// stopping is a function that stops the run at one of its evaluations.
type stopping struct {
	graph.Function
	left *int
	stop func()
}

func (f stopping) At(v graph.Vertex) graph.Vertex {
	if *f.left--; *f.left == 0 {
		f.stop()
	}
	return f.Function.At(v)
}

func TestAStopKeepsTheIntervalsSoFar(t *testing.T) {
	for _, hasDeadline := range []bool{false, true} {
		ctx, stop := context.WithCancel(t.Context())
		if hasDeadline {
			ctx, stop = context.WithTimeout(ctx, time.Hour)
		}
		m := lemma.Measurer{F: stopping{generators.MustParse("random:n=2^16"), new(200_000), stop}}
		values := slices.Collect(measure.Each(ctx, &m, items(t, "queries", "rounds/2"), 0, measure.Wish{}.Alone))
		stop()
		for _, v := range values {
			// Only under a time limit do they take turns.
			isBegun := hasDeadline || v.Quantity == lemma.Queries
			isEarly := v.Err == nil && v.Number.Value().Samples > 0 && strings.HasPrefix(v.WhyWide()[0], "time ran out")
			if isEarly != isBegun || errors.Is(v.Err, measure.ErrStopped) == isBegun {
				t.Errorf("with a deadline %t, %s is %s, %v", hasDeadline, v.Name, v.Number, v.Err)
			}
		}
	}
}

func TestWhatAnItemReads(t *testing.T) {
	for text, want := range map[string][2]bool{
		"queries": {true, false}, "queries_rho": {false, false}, "queries * pr_epoch": {true, true},
		"Pr[reported(3)]": {false, true}, "pr_begins(2)": {false, true}, "cap(3) * rounds": {true, false},
	} {
		if it := items(t, text)[0]; [2]bool{it.ReadsAlgorithm(), it.ReadsEpochs()} != want {
			t.Errorf("%s: got %t, %t", text, it.ReadsAlgorithm(), it.ReadsEpochs())
		}
	}
}
