//go:build integration

package claims_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

func TestIntegrationWhereChangedProofsBreak(t *testing.T) {
	breaksAt(t, "transfer good-event", "not-at-a-root")
	breaksAt(t, "theorem-main c=1/150", "class")
	for claim, want := range map[string]string{
		"domination factor=1.999": "cap-is-close", "domination cap-base=3": "cap-is-close", "domination cap-base=3 factor=3": "",
		"good-event-sharp divisor=13": "one-tenth", "good-event-sharp divisor=100": "", "exploration protect=1": "reach-is-protected",
		"epochs factor=7": "first-long-epoch",
	} {
		breaksAt(t, claim, want)
	}
}

// breaksAt wants the first refuted step of a claim to be the given one, or none.
func breaksAt(t *testing.T, claim, want string) {
	t.Helper()
	got := ""
	if broken := (&runner.Result{Steps: stepsOf(t, claim)}).BrokenSteps(); len(broken) > 0 {
		_, got, _ = strings.Cut(broken[0].Name, "/")
	}
	if got != want {
		t.Errorf("%s breaks at %q, want %q", claim, got, want)
	}
}

func TestIntegrationVerdictsOfVariants(t *testing.T) {
	enumerate := runner.Options{Engine: runner.Exhaustive, MaxN: 11}
	small := runner.Options{Engine: runner.Exhaustive, MaxN: 5}
	for _, c := range []struct {
		claim   string
		options runner.Options
		want    lemma.Verdict
		n, t    uint64 // of the smallest counterexample, if it is known
	}{
		{"domination cap-base=3 factor=1", enumerate, lemma.Refuted, 7, 4},
		{"domination cap-base=3", runner.Options{Engine: runner.Random, Unshrunk: true}, lemma.Refuted, 0, 0},
		{"domination cap-base=3 factor=3", runner.Options{MaxT: 32}, lemma.Verified, 0, 0},
		{"exploration protect=1", enumerate, lemma.Refuted, 9, 5},
		{"exploration/next-root-unseen protect=1", runner.Options{Seed: 3}, lemma.Refuted, 0, 0},
		{"quantile-budget markov=2", runner.Options{Seed: 3}, lemma.Refuted, 0, 0},
		{"domination protect=1", enumerate, lemma.Verified, 0, 0},
		{"domination protect=1", runner.Options{Engine: runner.Random, Seed: 1, Unshrunk: true}, lemma.Refuted, 0, 0},
		{"boxes capacity=1/2", small, lemma.Refuted, 2, 2},
		{"boxes capacity=2", small, lemma.Refuted, 2, 2},
		{"termination epoch-growth=3 cap-base=4", small, lemma.Verified, 0, 0},
		{"accounting epoch-growth=3 cap-base=3", small, lemma.Verified, 0, 0},
		{"surrogate-boxes core.capacity=1/2 protect=3", small, lemma.Verified, 0, 0},
		{"protected-size protect=4", runner.Options{Unshrunk: true}, lemma.Refuted, 0, 0},
	} {
		r := claimtest.Check(t, c.options, claimtest.Claim(t, c.claim))
		if ce := r.Counterexample; r.Verdict != c.want || c.n > 0 && (ce.N != c.n || ce.T != c.t || ce.Minimality != lemma.Smallest) {
			t.Errorf("%s: %s %v, by %+v", c.claim, r.Verdict, r.Notes, ce)
		}
	}
}

func TestIntegrationTightestCaseOfPrBadIsKnownClosely(t *testing.T) {
	r := claimtest.Check(t, runner.Options{Engine: runner.Random, MaxT: 17}, claimtest.Claim(t, "good-event-sharp"))
	low, high := r.Tightest.Left.Ends()
	if estimate := *r.Tightest.Left.Estimate; r.Verdict != lemma.Supported || high > 1.3*low || estimate < 0.005 || estimate/0.1-r.Tightest.Tightness > 1e-9 {
		t.Errorf("%s, tightest at %s: %s", r.Verdict, r.Tightest.Where(), r.Tightest.Finding)
	}
}

func TestIntegrationTheoremsNeedTheHighScales(t *testing.T) {
	for _, name := range []string{"theorem-main", "master"} {
		c := claimtest.Claim(t, name)
		listed := c.Search.Listed(c, nil)
		hardest := listed[0]
		if name == "master" {
			hardest = listed[len(listed)-2]
		}
		hardest.Seed = 1
		if out, err := c.Using(lemma.Core{AllScales: lowScales{}}).Try(hardest); err != nil || out.Status == lemma.Holds {
			t.Errorf("%s: got %s, %v", name, out.Status, err)
		}
	}
}

func TestIntegrationTheoremsReachAnOptOfTwentyThousand(t *testing.T) {
	r := claimtest.Check(t, runner.Options{Engine: runner.Random}, claimtest.Claim(t, "theorem-warmup"))
	if r.Verdict != lemma.Supported || len(r.Largest) != 2 || r.Largest[0].Size < 20_000 || r.Largest[1].Size < 2 || r.Random.Kinds["structure"] == 0 {
		t.Errorf("%s %v, with %+v from %v", r.Verdict, r.Notes, r.Largest, r.Random.Kinds)
	}
}

func TestIntegrationSmallestCounterexampleWithoutG(t *testing.T) {
	wantSmallest(t, "domination good-event", 11, 5)
}

func TestIntegrationNoStepFailsOnSmallCases(t *testing.T) {
	var steps []lemma.Claim
	for _, c := range claims.Catalogue() {
		steps = append(steps, c.Steps...)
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

// A run gives the catalogue the quick search, on the strength of this test. An inference is
// left out, since the solver's tests show that it follows from the facts.
func TestIntegrationTheCatalogueSurvivesTheFullSearch(t *testing.T) {
	const quickToFull = 16
	list := claims.Catalogue()
	for i := range list {
		list[i].Steps = slices.DeleteFunc(list[i].Steps, func(step lemma.Claim) bool { return step.Search.Inferred })
	}
	results, err := runner.Check(t.Context(), runner.Options{Seed: 2, Steps: true, Effort: quickToFull}, list...)
	if err != nil {
		t.Fatal(err)
	}
	for _, claim := range results {
		for _, r := range append(claim.Steps, claim) {
			if !r.AsExpected() || !r.Complete {
				t.Errorf("%s: %s %v", r.Name, r.Verdict, r.Notes)
			}
		}
	}
}
