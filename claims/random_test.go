package claims_test

import (
	"context"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// steers wants each seed to refute domination at the factor, and to shrink the case.
func steers(t *testing.T, factor string, seeds, largest uint64) {
	t.Helper()
	claim := lookup(t, "domination", "factor="+factor)
	for seed := range seeds {
		ce := check(t, claims.Options{Engine: claims.Random, Seed: seed}, claim).Counterexample
		if ce == nil || ce.N > largest {
			t.Fatalf("factor %s, seed %d: got %+v, want n ≤ %d", factor, seed, ce, largest)
		}
		// The paper's version holds, as opposed to being vacuous, only on its hypotheses.
		if out, err := lookup(t, "domination").Replay(t.Context(), ce); err != nil || out.Status != claims.Holds {
			t.Errorf("factor %s, seed %d: the shrunk case gives %v, %v", factor, seed, out.Status, err)
		}
		if ce.N <= 400 && ce.Minimality != claims.Shrunk {
			t.Errorf("factor %s, seed %d: the case is %s", factor, seed, ce.Minimality)
		}
	}
}

func TestSteeringFindsAndShrinks(t *testing.T) {
	steers(t, "1", 10, 11)
	steers(t, "3/2", 2, 100)
}

func sizeClaim(conclusion func(*claims.Trial) claims.Outcome, hypotheses ...claims.Hypothesis) claims.Claim {
	return claims.Claim{About: claims.About{Name: "mine"}, Domain: generators.Budgets, Hypotheses: hypotheses, Conclusion: conclusion}
}

func below(n uint64) func(*claims.Trial) claims.Outcome {
	return func(tr *claims.Trial) claims.Outcome { return claims.Require(tr.N() < n, "n is small") }
}

// Under prop.ForAll this false claim would pass, as shrinking meets vacuous cases.
func TestVacuousCandidatesDoNotHideAFailure(t *testing.T) {
	c := sizeClaim(below(20), claims.Hypothesis{Name: "large", Holds: func(tr *claims.Trial) bool { return tr.N() >= 30 }})
	for seed := range uint64(20) {
		if ce := check(t, claims.Options{Engine: claims.Random, Seed: seed}, c).Counterexample; ce == nil || ce.N != 30 || ce.T != 1 {
			t.Errorf("seed %d: got %+v, want n = 30, t = 1", seed, ce)
		}
	}
}

func TestShrinkThatRunsOutOfTimeSaysSo(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	failures := 0
	c := sizeClaim(func(tr *claims.Trial) claims.Outcome {
		out := below(40)(tr)
		if out.Status == claims.Fails {
			if failures++; failures == 3 { // the case, its replay, and one step
				cancel()
			}
		}
		return out
	})
	results, err := claims.Check(ctx, claims.Options{Engine: claims.Random, Workers: 1}, c)
	if err != nil || results[0].Verdict != claims.Refuted || results[0].Complete || results[0].Counterexample.Minimality != claims.ShrinkTimeUp {
		t.Fatalf("got %+v, %v", results, err)
	}
}

func TestFaultsOfAClaimAreErrorsNotVerdicts(t *testing.T) {
	var calls atomic.Int64
	for want, conclusion := range map[string]func(*claims.Trial) claims.Outcome{
		"panic at n = 3":   func(tr *claims.Trial) claims.Outcome { return claims.Require(6/(3-tr.N()) > 0, "") },
		"empty Outcome":    func(*claims.Trial) claims.Outcome { return claims.Outcome{} },
		"division by zero": func(*claims.Trial) claims.Outcome { return claims.AtMost("", number.Frac(1, 0), "", number.Int(1)) },
		"does not have":    func(tr *claims.Trial) claims.Outcome { return claims.Require(tr.Good(), "") },
		"unknown constant": func(tr *claims.Trial) claims.Outcome { return claims.AtMost("", tr.Const("c"), "", number.Int(1)) },
		"when replayed":    func(*claims.Trial) claims.Outcome { return claims.Require(calls.Add(1) > 1, "") },
	} {
		if results, err := claims.Check(t.Context(), claims.Options{Workers: 1}, sizeClaim(conclusion)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, %v; want an error with %q", results, err, want)
		}
	}
}

func TestAHypothesisOfTheSameNameDoesNotPrune(t *testing.T) {
	c := lookup(t, "literal-disjoint")
	c.Hypotheses = []claims.Hypothesis{{Name: "good-event", Holds: func(*claims.Trial) bool { return true }}}
	c.Conclusion = func(tr *claims.Trial) claims.Outcome { return claims.Require(tr.Good(), "G") }
	if r := check(t, claims.Options{Engine: claims.Exhaustive}, c); r.Verdict != claims.Refuted {
		t.Errorf("G %s", r.Verdict)
	}
}

func TestOutOfReachIsNeverGreen(t *testing.T) {
	huge := []graph.Function{generators.MustParse("cycle:n=2^40")}
	for _, name := range []string{"uniform-embedding", "termination", "walk-shape", "relabel", "quantile-budget"} {
		if r := check(t, claims.Options{Functions: huge}, lookup(t, name)); r.Verdict != claims.Inconclusive || len(r.Notes) == 0 {
			t.Errorf("%s: %s %v", name, r.Verdict, r.Notes)
		}
	}
}

func TestBudgetsTooLargeToComputeAreNotVerified(t *testing.T) {
	f := generators.MustParse("blocks:n=600,parts=1x0+2")
	if r := check(t, claims.Options{Functions: []graph.Function{f}}, lookup(t, "overpopulation")); r.Verdict != claims.Supported {
		t.Errorf("got %s", r.Verdict)
	}
}

func TestStepwiseClaimCannotReadAllOfF(t *testing.T) {
	c := lookup(t, "domination")
	c.Conclusion = func(tr *claims.Trial) claims.Outcome { return claims.Require(tr.Survey().MaxRho > 0, "") }
	if _, err := claims.Check(t.Context(), claims.Options{}, c); err == nil || !strings.Contains(err.Error(), "Stepwise") {
		t.Errorf("got %v", err)
	}
}

func TestGivenFunctionIsKept(t *testing.T) {
	f := graph.Table{6, 7, 2, 3, 4, 5, 8, 10, 9, 0, 1}
	r := check(t, claims.Options{Functions: []graph.Function{f}}, lookup(t, "domination", "factor=1"))
	if ce := r.Counterexample; ce == nil || !slices.Equal(ce.F, f) {
		t.Errorf("got %+v", ce)
	}
	r = check(t, claims.Options{Functions: []graph.Function{graph.Table{1, 2, 0, 0}}}, lookup(t, "domination"))
	if r.Verdict != claims.Verified || r.Exhaustive.Functions != 1 {
		t.Errorf("got %+v", r)
	}
}
