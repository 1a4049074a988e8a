package term_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

func TestBeforeAndBestBesideOtherNames(t *testing.T) {
	definitions := []lemma.Definition{
		{Name: "spent", Formula: "time"}, {Name: "was(j)", Formula: "before(reach(j))"},
	}
	for formula, want := range map[string]string{
		"before(spent) = spent - 1":                          "verified",
		"E[best(spent)] <= t - 1/100":                        "refuted",
		"let j = last: was(j) < reach(j) or merges > 0":      "verified",
		"best(E[given(time)] = time)":                        "verified",
		"forall best in 1..2: let before = 3: best < before": "verified",
		"was(last) >= 0":                                     "two readings",
		"before(was(1)) >= 0":                                "inside another before",
		"before(last) >= 1":                                  "last has no value before the first query",
	} {
		got := ""
		c, err := term.Named{Name: "c", Definition: term.Definition{Formula: formula, Definitions: definitions}}.Claim(nil)
		if err == nil {
			var results []runner.Result
			results, err = runner.Check(t.Context(), runner.Options{Engine: runner.Exhaustive, MaxN: 3}, c)
			got = string(results[0].Verdict)
		}
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", formula, got, want)
		}
	}
}

func TestTheBestCompetitorIsNotGuessedAtLargeN(t *testing.T) {
	c, err := term.Named{Name: "c", Definition: term.Definition{Formula: "best(time) <= t"}}.Claim(nil)
	if err != nil {
		t.Fatal(err)
	}
	if r := claimtest.Quickly(t, claimtest.On("cycle:n=20"), c); r.Verdict != lemma.Inconclusive || !strings.Contains(r.Notes[0], "known for n ≤ 19") {
		t.Errorf("got %s %v", r.Verdict, r.Notes)
	}
}

func TestAnInductionThatCannotBeAskedIsRefused(t *testing.T) {
	for _, c := range []struct{ keys, want string }{
		{`formula = "merges <= time"` + "\ninduction = 'queries'", "it needs a by"},
		{`formula = "time > before(time)"` + "\nby = []\ninduction = 'queries'", "does not nest"},
		{`formula = "before(found) -> found"` + "\nby = []\ninduction = 'queries'", "does not nest"},
		{`formula = "merges <= time"` + "\nby = []\ninduction = 'time'", "does not start with a forall"},
		{`formula = "exists m in 1..t: m = t"` + "\nby = []\ninduction = 'm'", "does not start with a forall"},
		{`formula = "forall v in vertices: v = v"` + "\nby = []\ninduction = 'v'", "does not start with a forall"},
		{`formula = "forall k in 1..t: forall m in 1..t: m < k"` + "\nby = []\ninduction = 'm'", `nor "k"`},
		{`formula = "G -> let s = t: forall m in 1..s: m <= n"` + "\nby = []\ninduction = 'm'", ""},
		{`formula = "t > 0"` + "\nby = []\ninduction = true", "takes text"},
	} {
		claims, err := term.ParseFile([]byte("[[claim]]\nname = 'c'\n" + c.keys))
		if err == nil {
			_, err = claims[0].Claim(nil)
		}
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.keys, err, c.want)
		}
	}
}
