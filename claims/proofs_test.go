package claims_test

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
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

// The solver is given the formula, and the engines the conclusion in Go. Each change makes
// both false on some small case.
func TestEachClaimAgreesWithItsFormula(t *testing.T) {
	for _, words := range []string{
		"domination factor=1/2", "transfer factor=1/2", "epochs factor=1", "overpopulation threshold=1/10",
		"good-event-warm large-n divisor=1/8", "good-event-sharp large-n divisor=1/8 probability=1/2", "master-epoch",
		"theorem-main c=2 factor=1/3", "theorem-warmup c=3 factor=1/3",
	} {
		inGo := claimtest.Claim(t, words)
		d := term.Named{Name: "twin", Definition: term.Definition{Formula: inGo.Formula, Constants: map[string]string{}, Hypotheses: map[string]string{}}}
		for _, k := range inGo.Constants {
			if strings.Contains(inGo.Formula+fmt.Sprint(hypothesesOf(inGo)), k.Name) {
				d.Constants[k.Name] = k.Value.String()
			}
		}
		d.Hypotheses = hypothesesOf(inGo)
		twin, err := d.Claim(nil)
		if err != nil {
			t.Fatal(err)
		}
		failures := 0
		for x := range smallCases(inGo.Domain) {
			want, err1 := twin.Try(x)
			got, err2 := inGo.Try(x)
			if err1 != nil || err2 != nil || (got.Status == lemma.Fails) != (want.Status == lemma.Fails) {
				t.Fatalf("%s on %+v: %s, but its formula %s; %v, %v", words, x, got.Status, want.Status, err1, err2)
			}
			if got.Status == lemma.Fails {
				failures++
			}
		}
		if (failures > 0) == inGo.Change().IsZero() {
			t.Errorf("%s fails in %d cases", words, failures)
		}
	}
}

func hypothesesOf(c lemma.Claim) map[string]string {
	formulas := map[string]string{}
	for _, h := range c.Hypotheses {
		formulas[h.Name] = h.Formula
	}
	return formulas
}

// smallCases has every case on four vertices, up to their names.
func smallCases(d generators.Domain) iter.Seq[lemma.Case] {
	return func(yield func(lemma.Case) bool) {
		for shape := range exhaustive.Shapes(4) {
			for t := uint64(1); t <= 4; t++ {
				x := lemma.Case{F: slices.Clone(shape.F), T: t}
				if d != generators.Runs {
					yield(x)
					continue
				}
				for r := range exhaustive.Orderings(4, 4) {
					for run := range exhaustive.Schedules(x.F, r, t, true) {
						x.Stream, x.Queries = r, run.Queries()
						yield(x)
					}
				}
			}
		}
	}
}

func TestRestsOnFollowsFromWhatIsCited(t *testing.T) {
	for name, want := range map[string]string{
		"domination": "exploration", "transfer": "domination", "master": "quantile-budget transfer epochs",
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
	c := claimtest.Claim(t, "good-event-sharp/one-target")
	if r := claimtest.Check(t, runner.Options{Engine: runner.Random}, c); r.Verdict != lemma.Supported || r.Random.Undecided == 0 {
		t.Errorf("as it stands it is %s, with %d undecided", r.Verdict, r.Random.Undecided)
	}
	c.Search.Inferred = false
	if r := claimtest.Check(t, runner.Options{Engine: runner.Random}, c); r.Verdict != lemma.Inconclusive {
		t.Errorf("as a fact it is %s", r.Verdict)
	}
}
