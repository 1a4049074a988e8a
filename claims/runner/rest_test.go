package runner_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// withRest is a claim about f whose rest is about f and t. Each is false from the given n on.
func withRest(t *testing.T, ownFalse, restFalse int) lemma.Claim {
	t.Helper()
	c := formulaClaim(t, fmt.Sprintf("image_size < %d", ownFalse))
	rest := formulaClaim(t, fmt.Sprintf("min(t, image_size) < %d", restFalse))
	rest.Name, c.Rest = "formula/rest", &rest
	return c
}

var toFive = runner.Options{Engine: runner.Exhaustive, MaxN: 5}

func TestTheSmallerCounterexampleRefutesAClaimWithARest(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		ownFalse, restFalse, n int
		in                     string
	}{{9, 4, 4, "formula/rest"}, {4, 9, 4, ""}, {5, 3, 3, "formula/rest"}, {3, 5, 3, ""}, {4, 4, 4, ""}} {
		claim := withRest(t, c.ownFalse, c.restFalse)
		r := claimtest.Check(t, toFive, claim)
		ce := r.Counterexample
		if r.Verdict != lemma.Refuted || ce.N != uint64(c.n) || r.RefutedIn != c.in || ce.Minimality != lemma.Smallest || r.Exhaustive.MaxN != ce.N-1 {
			t.Fatalf("%+v: %s in %q, with %+v, held to %d", c, r.Verdict, r.RefutedIn, ce, r.Exhaustive.MaxN)
		}
		if out, err := claim.Replay(t.Context(), ce); err != nil || out.Status != lemma.Fails {
			t.Errorf("%+v: its replay gives %s, %v", c, out.Status, err)
		}
	}
}

func TestAClaimIsOnlyAsGreenAsItsRest(t *testing.T) {
	t.Parallel()
	for want, edit := range map[lemma.Verdict]func(rest *lemma.Claim){
		lemma.Verified: func(*lemma.Claim) {},
		lemma.Vacuous: func(rest *lemma.Claim) {
			rest.Conclusion = func(*lemma.Trial) lemma.Outcome { return lemma.Premise("never") }
		},
		lemma.Inconclusive: func(rest *lemma.Claim) { rest.Computable.N = 3 },
		lemma.Errored: func(rest *lemma.Claim) {
			rest.Conclusion = func(*lemma.Trial) lemma.Outcome { panic("broken") }
		},
	} {
		c := withRest(t, 9, 9)
		edit(c.Rest)
		if results, _ := runner.Check(t.Context(), toFive, c); len(results) != 1 || results[0].Verdict != want {
			t.Errorf("got %+v, want %s", results, want)
		}
	}
}

func TestTheRangeOfAClaimIsNoLargerThanThatOfItsRest(t *testing.T) {
	t.Parallel()
	c := withRest(t, 9, 9)
	c.Search.MaxN, c.Search.Insists, c.Rest.Search.MaxN, c.Rest.Search.Insists = 6, true, 4, true
	if r := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive}, c); r.Verdict != lemma.Verified || r.Exhaustive.MaxN != 4 {
		t.Errorf("%s up to %d", r.Verdict, r.Exhaustive.MaxN)
	}
}

func TestProgressWithoutTheRestGivesNoVerdict(t *testing.T) {
	t.Parallel()
	c := withRest(t, 9, 4)
	alone := c
	alone.Rest = nil
	before, err1 := runner.NewRunner(toFive, alone)
	after, err2 := runner.NewRunner(toFive, c)
	if err := errors.Join(err1, err2); err != nil {
		t.Fatal(err)
	}
	if err := after.Restore(finish(t, before)); err != nil {
		t.Fatal(err)
	}
	neverGreen(t, after.Results())
	if finish(t, after); after.Results()[0].Verdict != lemma.Refuted {
		t.Errorf("once it has gone on, it is %s", after.Results()[0].Verdict)
	}
}

func TestACaseDoesNotHoldWhileItsRestIsUndecided(t *testing.T) {
	t.Parallel()
	c := formulaClaim(t, "min(t, image_size) < 9")
	rest := c
	rest.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return tr.Undecided("it is out of reach") }
	c.Rest = &rest
	if out, err := c.Try(lemma.Case{F: graph.Table{0, 0}, T: 1}); err != nil || out.Status != lemma.Undecided {
		t.Errorf("got %s, %v", out.Status, err)
	}
}

func TestAClaimThatIsRefutedInItsRestHasItsStepsCutShort(t *testing.T) {
	t.Parallel()
	c, step := withRest(t, 99, 4).Searched(), formulaClaim(t, "image_size <= n")
	c.Search.MaxN, c.Search.Insists, c.Search.Samples, c.Search.Structures = 4, true, -1, nil
	step.Name, step.Search.MaxN = "formula/step", 4
	c.Steps = []lemma.Claim{step}
	if r := claimtest.Check(t, runner.Options{Steps: true}, c); r.RefutedIn == "" || !strings.HasPrefix(r.Steps[0].Thin, "cut short") {
		t.Errorf("it is %s, and its step is thin for the reason %q", r.Verdict, r.Steps[0].Thin)
	}
}
