package claims_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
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
func TestEachStepHasAWeakenedForm(t *testing.T) {
	for _, c := range claims.Catalogue() {
		for _, step := range c.Steps {
			if len(step.Weakenings) < max(1, len(step.Parts)) || step.Place == "" || step.Scope == "" || !strings.HasPrefix(step.Name, c.Name+"/") {
				t.Errorf("%s lacks a weakened form, its place or its words", step.Name)
			}
		}
	}
}

func TestRestsOnFollowsFromWhatIsCited(t *testing.T) {
	for name, want := range map[string]string{
		"domination": "exploration", "coverage": "exploration", "transfer": "exploration domination",
		"master":          "quantile-budget normal-form transfer epochs",
		"good-event-warm": "overpopulation", "theorem-warmup": "good-event-warm master",
	} {
		if got := strings.Join(claimtest.Claim(t, name).RestsOn, " "); got != want {
			t.Errorf("%s rests on %s", name, got)
		}
	}
}

func TestAClaimThatIsNoLongerItsFormulaIsNotSwept(t *testing.T) {
	c := claimtest.Claim(t, "good-event-sharp/leading-term")
	c.Conclusion = claimtest.Claim(t, "good-event-sharp/half").Conclusion
	if r := claimtest.Check(t, runner.Options{}, c); r.Verdict != lemma.Refuted {
		t.Errorf("got %s", r.Verdict)
	}
}

func TestUndecidedCasesLeaveOnlyAnUnchangedInferenceSupported(t *testing.T) {
	c := claimtest.Claim(t, "good-event-sharp/union")
	if r := claimtest.Check(t, runner.Options{Engine: runner.Random}, c); r.Verdict != lemma.Supported || r.Random.Undecided == 0 {
		t.Errorf("as it stands it is %s, with %d undecided", r.Verdict, r.Random.Undecided)
	}
	c.Search.Inferred = false
	if r := claimtest.Check(t, runner.Options{Engine: runner.Random}, c); r.Verdict != lemma.Inconclusive {
		t.Errorf("as a fact it is %s", r.Verdict)
	}
}
