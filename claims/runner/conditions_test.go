package runner_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Each claim here is false, and breaks the condition of a reduction that would
// hide it. Enumeration alone must refute it, or stop and name the condition.

func own(domain generators.Domain, search lemma.Search, holds func(*lemma.Trial) bool) lemma.Claim {
	return lemma.Claim{
		About: lemma.About{Name: "own"}, Domain: domain, Search: search,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome { return lemma.Require(holds(tr), "it holds") },
	}
}

func rewritten(t *testing.T, name string, holds func(*lemma.Trial) bool) lemma.Claim {
	t.Helper()
	c := claimtest.Claim(t, name)
	c.Conclusion = own(c.Domain, c.Search, holds).Conclusion
	return c
}

func isNot(f ...graph.Vertex) func(*lemma.Trial) bool {
	return func(tr *lemma.Trial) bool { return !slices.Equal(graph.Tabulate(tr.F), f) }
}

// neverAlternates is false only for a schedule that another with the same edges precedes.
func neverAlternates(ops ...competitor.Op) func(*lemma.Trial) bool {
	return func(tr *lemma.Trial) bool {
		return !slices.EqualFunc(tr.Competitor().Steps, ops, func(s competitor.Step, op competitor.Op) bool { return s.Op == op && s.New })
	}
}

func TestClaimsThatAReductionWouldHideAreRefuted(t *testing.T) {
	const fresh = competitor.Fresh
	weakerG := claimtest.Claim(t, "exploration")
	weakerG.Hypotheses[0].Holds = func(*lemma.Trial) bool { return true }
	for name, c := range map[string]struct {
		claim lemma.Claim
		n     uint64
	}{
		"names":              {own(generators.Functions, lemma.Search{}, isNot(4, 3, 0, 1, 1)), 5},
		"names, with t":      {own(generators.Budgets, lemma.Search{}, isNot(4, 3, 0, 1, 1)), 5},
		"names, in runs":     {own(generators.Runs, lemma.Search{}, isNot(4, 3, 0, 1, 1)), 5},
		"names, at larger n": {own(generators.Functions, lemma.Search{MaxN: 7}, func(tr *lemma.Trial) bool { return tr.N() < 7 || tr.F.At(0) != 3 || tr.F.At(1) != 5 }), 7},
		"names, lazily":      {rewritten(t, "domination", func(tr *lemma.Trial) bool { return tr.R().Root(0) != 2 }), 3},
		"order of queries":   {rewritten(t, "domination", neverAlternates(fresh, fresh, 0, 1)), 8},
		"the other order":    {rewritten(t, "domination", neverAlternates(fresh, 0, fresh, 1)), 8},
		"the field Stream, past t": {own(generators.Roots, lemma.Search{}, func(tr *lemma.Trial) bool {
			return len(tr.Stream) < 3 || tr.T > 1 || tr.F.At(tr.Stream[1]) != tr.Stream[2] || tr.Stream[1] < tr.Stream[2]
		}), 3},
		"another test under G's name": {weakerG, 2},
	} {
		r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive}, c.claim)
		if ce := r.Counterexample; ce == nil || ce.N != c.n || r.Exhaustive.MaxN >= c.n {
			t.Errorf("%s: %s up to n = %d, by %+v; want a case with n = %d", name, r.Verdict, r.Exhaustive.MaxN, ce, c.n)
		}
	}
}

func TestBrokenConditionsAreNamed(t *testing.T) {
	everyN := runner.Options{Engine: runner.Exhaustive, AllN: true, MaxT: 3}
	lateDeadline := claimtest.Claim(t, "domination")
	lateDeadline.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return tr.Epoch().KnowsEachEdgeBy("", number.Int(9)) }
	for want, c := range map[string]struct {
		claim   lemma.Claim
		options runner.Options
	}{
		"R past its first t": {claim: own(generators.Roots, lemma.Search{}, func(tr *lemma.Trial) bool {
			return tr.T == tr.N() || tr.R().Root(tr.T) < tr.N()
		})},
		"Roots must not read R past": {claim: own(generators.Roots, lemma.Search{MaxN: 6}, func(tr *lemma.Trial) bool {
			return tr.N() < 6 || tr.T == 6 || tr.Stream[tr.T] < 6
		})},
		"not the field Stream": {claim: rewritten(t, "domination", func(tr *lemma.Trial) bool {
			return len(tr.Stream) < 7 || tr.F.At(tr.Stream[6]) != tr.Stream[0]
		})},
		"must not read n": {rewritten(t, "exploration", func(tr *lemma.Trial) bool { return tr.N() != 7 }), everyN},
		"depends on n": {rewritten(t, "exploration", func(tr *lemma.Trial) bool {
			_, rounds := tr.Isolated(20)
			return rounds != 7
		}), everyN},
		"past its Horizon": {lateDeadline, everyN},
	} {
		results, err := runner.Check(t.Context(), c.options, c.claim)
		if err == nil || !strings.Contains(err.Error(), want) || results[0].Verdict != lemma.Errored || results[0].Exhaustive.MaxN > 0 {
			t.Errorf("got %+v, %v; want an error with %q", results, err, want)
		}
	}
}

func TestNoRangeHoldsItsOwnCounterexample(t *testing.T) {
	c := own(generators.Functions, lemma.Search{MaxN: 6, RandomN: 6}, func(tr *lemma.Trial) bool {
		return tr.N() < 6 || tr.F.At(0) != 3 || tr.F.At(1) != 5
	}).Vouch()
	r := claimtest.Check(t, runner.Options{}, c)
	if r.Verdict != lemma.Refuted || r.Counterexample.N != 6 || r.Exhaustive.MaxN != 0 || !strings.Contains(r.Notes[0], "names of vertices") {
		t.Errorf("%s up to n = %d: %v", r.Verdict, r.Exhaustive.MaxN, r.Notes)
	}
}

func TestTrueClaimIsToldWhatItsRangeRestsOn(t *testing.T) {
	r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive}, own(generators.Functions, lemma.Search{MaxN: 6}, func(*lemma.Trial) bool { return true }))
	if r.Verdict != lemma.Verified || r.Exhaustive.Cases != 3+7+19+47+130 || len(r.Notes) != 1 || !strings.Contains(r.Notes[0], "above n = 5") {
		t.Errorf("%s in %d cases: %v", r.Verdict, r.Exhaustive.Cases, r.Notes)
	}
}

// unvouched returns c with the same meaning, and without its mark.
func unvouched(c lemma.Claim) lemma.Claim {
	conclusion := c.Conclusion
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return conclusion(tr) }
	return c
}
