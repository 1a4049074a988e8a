package claims_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

func stepsOf(t *testing.T, claim string) []runner.Result {
	t.Helper()
	steps, err := runner.CheckSteps(t.Context(), runner.Options{Seed: 3}, claimtest.Claim(t, claim))
	if err != nil {
		t.Fatal(err)
	}
	return steps
}

// Package regressions has the refutation of each weakened form. The default run, in
// .ci/run, shows that no step is vacuous at its own range.
func TestNoStepFailsAndEachHasAWeakenedForm(t *testing.T) {
	var steps []lemma.Claim
	for _, c := range claims.Catalogue() {
		for _, step := range c.Steps {
			if len(step.Weakenings) < max(1, len(step.Parts)) || step.Place == "" || step.Scope == "" || !strings.HasPrefix(step.Name, c.Name+"/") {
				t.Errorf("%s lacks a weakened form, its place or its words", step.Name)
			}
			steps = append(steps, step)
		}
	}
	results, err := runner.Check(t.Context(), runner.Options{Engine: runner.Exhaustive, MaxN: 4}, steps...)
	if err != nil || len(results) < 50 {
		t.Fatal(len(results), err)
	}
	for _, r := range results {
		if r.Verdict != lemma.Verified && r.Verdict != lemma.Vacuous {
			t.Errorf("%s: %s %v", r.Name, r.Verdict, r.Notes)
		}
	}
}

func TestProofFilesRepeatTheConstantsAndHypothesesOfTheirClaims(t *testing.T) {
	for _, c := range claims.Catalogue() {
		text, ok := claims.ProofFile(c.Name)
		if !ok {
			continue
		}
		definitions, err := term.ParseFile([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		copied, err := definitions[0].Claim(claims.Lookup)
		if err != nil || !copied.Change().IsZero() || len(copied.Steps) != len(c.Steps) {
			t.Fatalf("%s: %v, %v", c.Name, copied.Change(), err)
		}
		for _, k := range copied.Constants {
			if k.Value.String() != c.Const(k.Name).String() {
				t.Errorf("%s: %s is %s in its file", c.Name, k.Name, k.Value)
			}
		}
		for name := range definitions[0].Hypotheses {
			if !slices.Contains(c.HypothesisNames(), name) {
				t.Errorf("%s has no hypothesis %s", c.Name, name)
			}
		}
	}
}

func TestAClaimThatIsNoLongerItsFormulaIsNotSwept(t *testing.T) {
	c := claimtest.Claim(t, "good-event-sharp/all-targets")
	c.Conclusion = claimtest.Claim(t, "good-event-sharp/half").Conclusion
	if r := claimtest.Check(t, runner.Options{}, c); r.Verdict != lemma.Refuted {
		t.Errorf("got %s", r.Verdict)
	}
}
