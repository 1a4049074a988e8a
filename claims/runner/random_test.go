package runner_test

import (
	"context"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// steers wants each seed to refute domination at the factor, and to shrink the case.
func steers(t *testing.T, factor string, seeds, largest uint64) {
	t.Helper()
	claim := claimtest.Claim(t, "domination factor="+factor)
	for seed := range seeds {
		ce := claimtest.Check(t, runner.Options{Engine: runner.Random, Seed: seed}, claim).Counterexample
		if ce == nil || ce.N > largest {
			t.Fatalf("factor %s, seed %d: got %+v, want n ≤ %d", factor, seed, ce, largest)
		}
		// The paper's version holds, as opposed to being vacuous, only on its hypotheses.
		if out, err := claimtest.Claim(t, "domination").Replay(t.Context(), ce); err != nil || out.Status != lemma.Holds {
			t.Errorf("factor %s, seed %d: the shrunk case gives %v, %v", factor, seed, out.Status, err)
		}
		if ce.N <= 400 && ce.Minimality != lemma.Shrunk {
			t.Errorf("factor %s, seed %d: the case is %s", factor, seed, ce.Minimality)
		}
	}
}

func TestSteeringFindsAndShrinks(t *testing.T) {
	steers(t, "1", 10, 11)
	steers(t, "3/2", 2, 100)
}

func sizeClaim(conclusion func(*lemma.Trial) lemma.Outcome, hypotheses ...lemma.Hypothesis) lemma.Claim {
	return lemma.Claim{About: lemma.About{Name: "mine"}, Domain: generators.Budgets, Hypotheses: hypotheses, Conclusion: conclusion}
}

func below(n uint64) func(*lemma.Trial) lemma.Outcome {
	return func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(tr.N() < n, "n is small") }
}

// Under prop.ForAll this false claim would pass, as shrinking meets vacuous cases.
func TestVacuousCandidatesDoNotHideAFailure(t *testing.T) {
	c := sizeClaim(below(20), lemma.Hypothesis{Name: "large", Holds: func(tr *lemma.Trial) bool { return tr.N() >= 30 }})
	for seed := range uint64(20) {
		if ce := claimtest.Check(t, runner.Options{Engine: runner.Random, Seed: seed}, c).Counterexample; ce == nil || ce.N != 30 || ce.T != 1 {
			t.Errorf("seed %d: got %+v, want n = 30, t = 1", seed, ce)
		}
	}
}

func TestShrinkThatRunsOutOfTimeSaysSo(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	failures := 0
	c := sizeClaim(func(tr *lemma.Trial) lemma.Outcome {
		out := below(40)(tr)
		if out.Status == lemma.Fails {
			if failures++; failures == 3 { // the case, its replay, and one step
				cancel()
			}
		}
		return out
	})
	results, err := runner.Check(ctx, runner.Options{Engine: runner.Random, Workers: 1}, c)
	if err != nil || results[0].Verdict != lemma.Refuted || results[0].Complete || results[0].Counterexample.Minimality != lemma.ShrinkTimeUp {
		t.Fatalf("got %+v, %v", results, err)
	}
}

func TestFaultsOfAClaimAreErrorsNotVerdicts(t *testing.T) {
	var calls atomic.Int64
	for want, conclusion := range map[string]func(*lemma.Trial) lemma.Outcome{
		"panic at n = 3":   func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(6/(3-tr.N()) > 0, "") },
		"empty Outcome":    func(*lemma.Trial) lemma.Outcome { return lemma.Outcome{} },
		"division by zero": func(*lemma.Trial) lemma.Outcome { return lemma.AtMost("", number.Frac(1, 0), "", number.Int(1)) },
		"does not have":    func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(tr.Good(), "") },
		"unknown constant": func(tr *lemma.Trial) lemma.Outcome { return lemma.AtMost("", tr.Const("c"), "", number.Int(1)) },
		"when replayed":    func(*lemma.Trial) lemma.Outcome { return lemma.Require(calls.Add(1) > 1, "") },
	} {
		if results, err := runner.Check(t.Context(), runner.Options{Workers: 1}, sizeClaim(conclusion)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, %v; want an error with %q", results, err, want)
		}
	}
}

func TestAHypothesisOfTheSameNameDoesNotPrune(t *testing.T) {
	c := claimtest.Claim(t, "literal-disjoint")
	c.Hypotheses = []lemma.Hypothesis{{Name: "good-event", Holds: func(*lemma.Trial) bool { return true }}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(tr.Good(), "G") }
	if r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive}, c); r.Verdict != lemma.Refuted {
		t.Errorf("G %s", r.Verdict)
	}
}

func TestOutOfReachIsNeverGreen(t *testing.T) {
	huge := []graph.Function{generators.MustParse("cycle:n=2^40")}
	for _, name := range []string{"uniform-embedding/fresh-label", "termination", "walk-shape", "relabel/simulation-cost"} {
		if r := claimtest.Check(t, runner.Options{Functions: huge}, claimtest.Claim(t, name)); r.Verdict != lemma.Inconclusive || len(r.Notes) == 0 {
			t.Errorf("%s: %s %v", name, r.Verdict, r.Notes)
		}
	}
}

func TestBudgetsTooLargeToComputeAreNotVerified(t *testing.T) {
	f := generators.MustParse("blocks:n=600,parts=1x0+2")
	if r := claimtest.Check(t, runner.Options{Functions: []graph.Function{f}}, claimtest.Claim(t, "overpopulation")); r.Verdict != lemma.Supported {
		t.Errorf("got %s", r.Verdict)
	}
}

func TestStepwiseClaimCannotReadAllOfF(t *testing.T) {
	c := claimtest.Claim(t, "domination")
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(tr.Survey().MaxRho > 0, "") }
	if _, err := runner.Check(t.Context(), runner.Options{}, c); err == nil || !strings.Contains(err.Error(), "Stepwise") {
		t.Errorf("got %v", err)
	}
}

func TestGivenFunctionIsKept(t *testing.T) {
	f := graph.Table{6, 7, 2, 3, 4, 5, 8, 10, 9, 0, 1}
	r := claimtest.Check(t, runner.Options{Functions: []graph.Function{f}}, claimtest.Claim(t, "domination factor=1"))
	if ce := r.Counterexample; ce == nil || !slices.Equal(ce.F, f) {
		t.Errorf("got %+v", ce)
	}
	r = claimtest.Check(t, runner.Options{Functions: []graph.Function{graph.Table{1, 2, 0, 0}}}, claimtest.Claim(t, "domination"))
	if r.Verdict != lemma.Verified || r.Exhaustive.Functions != 1 {
		t.Errorf("got %+v", r)
	}
}
