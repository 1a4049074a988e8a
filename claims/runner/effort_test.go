package runner_test

import (
	"fmt"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestOnlyWhatIsExactlyTheCataloguesGetsTheQuickSearch(t *testing.T) {
	for _, c := range claims.Catalogue() {
		for _, each := range append([]lemma.Claim{c}, c.Steps...) {
			if !each.IsSearched() {
				t.Errorf("%s gets the full search", each.Name)
			}
			for _, change := range each.Weakenings {
				if weakened, err := each.With(change); err != nil || weakened.IsSearched() {
					t.Errorf("%s (%s) gets the quick search, %v", each.Name, change.Words(), err)
				}
			}
		}
	}
	edited := claimtest.Claim(t, "boxes")
	edited.Conclusion = func(*lemma.Trial) lemma.Outcome { return lemma.Require(true, "") }
	if edited.IsSearched() || claimtest.Claim(t, "domination cap-base=3").IsSearched() {
		t.Error("another conclusion or core gets the quick search")
	}
}

func TestNameAndPlaceMakeNoDifference(t *testing.T) {
	var got []string
	for _, about := range []lemma.About{{Name: "mine"}, {Name: "domination", Place: "Lemma 5"}} {
		c := lemma.Claim{About: about, Domain: generators.Runs, Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return lemma.Require(tr.T < 600, "t is short")
		}}
		r := claimtest.Check(t, runner.Options{Engine: runner.Random, Unshrunk: true}, c)
		got = append(got, fmt.Sprint(r.Verdict, r.Random))
	}
	if got[0] != got[1] {
		t.Errorf("got %q", got)
	}
}

func TestEnumerationGoesOnUnlessItIsBounded(t *testing.T) {
	const formula = "n != 11 or components > 1"
	for _, c := range []struct {
		inFile, asFlag uint64
		want           string
	}{{0, 0, "refuted 10 at 11"}, {4, 0, "verified 4"}, {0, 4, "verified 4"}} {
		claim := defined(t, term.Definition{Formula: formula, MaxN: c.inFile})
		if got := brief(claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, MaxN: c.asFlag}, claim)); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestGeneratedCasesIgnoreMaxNAndTakeHints(t *testing.T) {
	for formula, want := range map[string]uint64{"sigma(r(1)) <= 40": 42, "max_rho != 1234": 1234} {
		r := claimtest.Check(t, runner.Options{}, defined(t, term.Definition{Formula: formula, MaxN: 3}))
		if ce := r.Counterexample; ce == nil || ce.N != want {
			t.Errorf("%s: got %s", formula, brief(r))
		}
	}
}

func TestACostlyCaseDoesNotUseUpTheSearch(t *testing.T) {
	c := lemma.Claim{About: lemma.About{Name: "costly"}, Conclusion: func(tr *lemma.Trial) lemma.Outcome {
		for tr.N()%2 == 1 {
			tr.Spend(1 << 16)
		}
		return lemma.Require(tr.N() < 20, "n is small")
	}}
	if r := claimtest.Check(t, runner.Options{Engine: runner.Random, Unshrunk: true}, c); r.Verdict != lemma.Refuted {
		t.Errorf("got %s %v", r.Verdict, r.Notes)
	}
}

func TestAThinSearchSaysSo(t *testing.T) {
	for _, c := range []struct {
		letters string
		largest uint64
		want    string
	}{{"H", 8, "no large case"}, {"H", 1000, ""}, {"HHU", 1000, "most cases undecided"}} {
		claim := bySize(c.letters)
		claim.Search.RandomN = c.largest
		if r := claimtest.Check(t, runner.Options{}, claim); r.Verdict != lemma.Verified || r.Thin != c.want {
			t.Errorf("%+v: got %s, %q", c, r.Verdict, r.Thin)
		}
	}
}

func TestASearchIsThinIfItsLargeCasesHaveSmallBudgets(t *testing.T) {
	for limit, want := range map[uint64]string{3: "no t above 3 where n ≥ 64", 1000: ""} {
		claim := bySize("H")
		claim.Search.RandomN, claim.Search.Samples = 1000, 200
		claim.Hypotheses = []lemma.Hypothesis{{Name: "short", Holds: func(tr *lemma.Trial) bool { return tr.N() < 64 || tr.T <= limit }}}
		if r := claimtest.Check(t, runner.Options{}, claim.Vouch()); r.Thin != want {
			t.Errorf("with t ≤ %d: got %q", limit, r.Thin)
		}
	}
}

func TestAPartWithOnlySmallCasesIsThin(t *testing.T) {
	claim := bySize("H", "HHHHHHV")
	claim.Search.RandomN = 1000
	r := claimtest.Check(t, runner.Options{}, claim)
	if r.Thin != "" || r.Parts[0].Thin != "" || r.Parts[1].Thin != "no large case" {
		t.Errorf("got %q, and the parts %+v", r.Thin, r.Parts)
	}
}

// from claims that t is below a limit, for each n from the given one on.
func from(n, limit uint64) lemma.Claim {
	return lemma.Claim{
		About: lemma.About{Name: "late"}, Domain: generators.Budgets,
		Hypotheses: []lemma.Hypothesis{{Name: "large", Holds: func(tr *lemma.Trial) bool { return tr.N() >= n }}},
		Search:     lemma.Search{Samples: -1, Structures: &generators.Structures{MaxT: 8}, Hints: []uint64{n}},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			tr.Spend(1 << 20) // so that the search is short
			return lemma.Require(tr.T < limit, "t is small")
		},
	}
}

func TestBudgetsGoUpToTheBirthdayThresholdOfANamedN(t *testing.T) {
	o := runner.Options{Engine: runner.Random, Unshrunk: true}
	if r := claimtest.Check(t, o, from(1<<24, 4000)); r.Verdict != lemma.Refuted {
		t.Errorf("t = 4000 is not reached: %s", brief(r))
	}
	if r := claimtest.Check(t, o, from(1<<24, 5000)); r.Verdict != lemma.Supported || r.Thin != "" {
		t.Errorf("with √n in reach it is %s, %q", r.Verdict, r.Thin)
	}
	if r := claimtest.Check(t, o, from(1<<40, 1<<19)); r.Verdict != lemma.Supported || r.Thin != "no t above 16384" {
		t.Errorf("with √n out of reach it is %s, %q", r.Verdict, r.Thin)
	}
}
