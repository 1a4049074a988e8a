package bounds_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// firstFailure judges every n and t in order.
func firstFailure(t *testing.T, c lemma.Claim, maxN uint64) (verdict lemma.Verdict, at lemma.Size) {
	t.Helper()
	verdict = lemma.Vacuous
	for n := uint64(2); n <= maxN; n++ {
		f, budget, last := make(graph.Table, n), uint64(1), n
		if !c.Domain.HasBudget() {
			budget, last = 0, 0
		}
		for ; budget <= last; budget++ {
			switch out, err := c.Try(lemma.Case{F: f, T: budget}); {
			case err != nil:
				return lemma.Errored, at
			case out.Status == lemma.Fails:
				return lemma.Refuted, lemma.Size{N: n, T: budget}
			case out.Status == lemma.Undecided:
				return lemma.Inconclusive, at
			case out.Status == lemma.Holds:
				verdict = lemma.Verified
			}
		}
	}
	return verdict, at
}

func TestBoxesAgreeWithEveryCase(t *testing.T) { boxesAgreeWithEveryCase(t, 300, 16) }

func boxesAgreeWithEveryCase(t *testing.T, formulas, maxN uint64) {
	t.Helper()
	verdicts := map[lemma.Verdict]int{}
	for seed := range formulas {
		g := termtest.Arithmetic(seed).Add([2][]string{{"log(n)", "sqrt(t)", "log(2 * t)", "17"}, {"(N / t)", "(N / (n - t + 1))", "2^min(N, 9)", "sqrt(max(N, 0))"}}, [2][]string{}, [2][]string{})
		source := g.Fill([]string{"C", "N <= N -> N <= N", "n > 9 -> (C or N < 99)", "let X = N: N * n <= N * n + N"}[seed%4], 2)
		_, claim := termtest.Compile(t, source)
		want, at := firstFailure(t, claim, maxN)
		if want == lemma.Inconclusive || len(claim.Parts) > 0 && want == lemma.Verified {
			continue // intervals may close a tie that a single case leaves open, and a part may be vacuous
		}
		results, _ := runner.Check(t.Context(), runner.Options{Engine: runner.Exhaustive, MaxN: maxN}, claim)
		r, got := results[0], lemma.Size{}
		if ce := r.Counterexample; ce != nil {
			got = lemma.Size{N: ce.N, T: ce.T}
		}
		verdicts[want]++
		if r.Verdict != want || got != at {
			t.Errorf("%s\nis %s at %v %v, but case by case %s at %v", source, r.Verdict, got, r.Notes, want, at)
		}
	}
	if verdicts[lemma.Verified] < 50 || verdicts[lemma.Refuted] < 50 || verdicts[lemma.Vacuous] < 5 {
		t.Errorf("the verdicts are lopsided: %v", verdicts)
	}
}
