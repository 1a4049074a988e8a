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
