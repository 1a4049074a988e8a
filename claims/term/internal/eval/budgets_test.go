package eval_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func tryFormula(t *testing.T, formula string, x lemma.Case) (lemma.Outcome, error) {
	t.Helper()
	c, err := term.Named{Name: "formula", Definition: term.Definition{Formula: formula}}.Claim(nil)
	if err != nil {
		return lemma.Outcome{}, err
	}
	return c.Try(x)
}

func TestLaterWordsAgreeWithWhatTheyStandFor(t *testing.T) {
	for _, formula := range []string{
		"pr_good(t) + pr_bad(t) + pr_epoch(t) + pr_success(t) = pr_good + pr_bad + pr_epoch + pr_success",
		"pr_bad(1) = 0 and pr_success(1) = 0",
		"forall h in 0..3: type_size(h) = count(v in vertices: type(v) = h)",
		"pr_begins(0) + pr_begins(1) = 2 and pr_begins(9) = 0",
		"has_collision -> pr_begins(2) + pr_epoch(1) = 1",
	} {
		for shape := range exhaustive.Shapes(5) {
			for budget := range uint64(4) {
				if out, err := tryFormula(t, formula, lemma.Case{F: shape.F, T: budget + 1}); err != nil || out.Status == lemma.Fails || out.Status == lemma.Undecided {
					t.Fatalf("%s on %v at t = %d: %v, %v", formula, shape.F, budget+1, out, err)
				}
			}
		}
	}
}

func TestEachBudgetAndEpochHasItsOwnSamples(t *testing.T) {
	cycle, tails := generators.MustParse("cycle:n=2^12"), generators.MustParse("rho:n=2^12,tail=3,cycle=1")
	for _, c := range []struct {
		formula string
		f       graph.Function
		want    lemma.Status
	}{
		{"forall s in 1..8: pr_good(s) >= 1/2", cycle, lemma.Holds},
		{"pr_good(2) > pr_good(64) + 1/2", cycle, lemma.Holds},
		{"pr_bad(2) > pr_bad(64)", cycle, lemma.Fails},
		{"pr_epoch(1) + 1/4 < pr_epoch(8)", tails, lemma.Holds},
		{"pr_begins(2) > pr_begins(4) + 1/4", tails, lemma.Holds},
		{"pr_begins(2) + pr_epoch(1) < 0.9 or pr_begins(2) + pr_epoch(1) > 1.1", tails, lemma.Fails},
	} {
		if out, err := tryFormula(t, c.formula, lemma.Case{F: c.f, Seed: 1}); err != nil || out.Status != c.want {
			t.Errorf("%s: %s, %v", c.formula, out.Status, err)
		}
	}
}

func TestABudgetOutOfRangeIsAnError(t *testing.T) {
	for formula, want := range map[string]string{
		"pr_good(n + 1) > 0": "needs a budget in 1..n, not 4",
		"pr_good(0) > 0":     "needs a budget in 1..n, not 0",
		"pr_good(1, 2) > 0":  "takes one budget",
		"opt(2) > 0":         "opt takes no argument",
	} {
		if _, err := tryFormula(t, formula, lemma.Case{F: graph.Table{0, 0, 1}}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", formula, err)
		}
	}
}
