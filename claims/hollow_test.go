package claims_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// No row may be green for what was not tested.

func given(spec string) runner.Options {
	return runner.Options{Functions: []graph.Function{generators.MustParse(spec)}}
}

func partOf(t *testing.T, r runner.Result, name string) runner.PartResult {
	t.Helper()
	i := slices.IndexFunc(r.Parts, func(p runner.PartResult) bool { return p.Name == name })
	if i < 0 {
		t.Fatalf("%s (%s) has no part %s: %v", r.Name, r.Verdict, name, r.Notes)
	}
	return r.Parts[i]
}

func TestWhatWasNotTestedIsNotGreen(t *testing.T) {
	small := runner.Options{Engine: runner.Exhaustive, MaxN: 5}
	for _, c := range []struct {
		claim   string
		options runner.Options
		want    lemma.Verdict
		note    string
	}{
		{"master factor=1/1000000", runner.Options{MaxN: 4, MaxT: 100, Unshrunk: true}, lemma.Refuted, ""},
		{"master factor=1/1000000", runner.Options{MaxN: 4, MaxT: 30}, lemma.Vacuous, "needs T ≥ 40"},
		{"master", runner.Options{MaxN: 4, MaxT: 100}, lemma.Supported, ""},
		{"quantile-budget", small, lemma.Vacuous, "bound is below n"},
		{"epochs", small, lemma.Vacuous, `the part "queries"`},
		{"epochs", runner.Options{Engine: runner.Exhaustive, MaxN: 4}, lemma.Vacuous, ""},
		{"protected-size", small, lemma.Vacuous, `the part "surrogate"`},
		{"exploration", runner.Options{Engine: runner.Exhaustive, MaxN: 9, MaxT: 2}, lemma.Vacuous, `the part "c"`},
		{"oldest-first", runner.Options{Engine: runner.Exhaustive, MaxN: 3}, lemma.Vacuous, ""},
		{"constants", given("cycle:n=2^20"), lemma.Vacuous, `the part "warm"`},
		{"good-event-sharp", runner.Options{Engine: runner.Exhaustive, Functions: given("cycle:n=2^20").Functions}, lemma.Inconclusive, "no case"},
		{"good-event-sharp", runner.Options{MaxT: 1, Functions: given("cycle:n=2^12").Functions}, lemma.Vacuous, "second root"},
		{"good-event-sharp divisor=200", given("cycle:n=2^12"), lemma.Vacuous, "second root"},
		{"theorem-main in-class", small, lemma.Vacuous, "bound is below n"},
		{"theorem-main c=1e-7", given("rho:n=2^62,tail=100,cycle=100"), lemma.Vacuous, "in-class"},
		{"theorem-main c=1e-7", given("random:n=2^62,seed=1"), lemma.Inconclusive, "not shown"},
		{"quantile-budget", given("cycle:n=2^40"), lemma.Vacuous, "has-collision"},
		{"uniform-embedding", given("cycle:n=20"), lemma.Supported, "only the first 2 queries"},
		{"coupling", given("cycle:n=12"), lemma.Supported, "only the first 3 queries"},
		{"no-collision-witness", given("cycle:n=40"), lemma.Inconclusive, `the part "cost" is undecided`},
	} {
		r := claimtest.Quickly(t, c.options, claimtest.Claim(t, c.claim))
		if notes := strings.Join(r.Notes, "; "); r.Verdict != c.want || !strings.Contains(notes, c.note) {
			t.Errorf("%s: %s (%s); want %s (%s)", c.claim, r.Verdict, notes, c.want, c.note)
		}
	}
}

func TestTightestCaseOfAPartFollowsItsConstant(t *testing.T) {
	var margins []float64
	for _, offset := range []string{"offset=8", "offset=16"} {
		r := claimtest.Quickly(t, runner.Options{MaxN: 4, MaxT: 40}, claimtest.Claim(t, "protected-size "+offset))
		if r.Tightest.Part != "boxes" {
			t.Errorf("the tightest case is in part %q", r.Tightest.Part)
		}
		margins = append(margins, partOf(t, r, "sum").Tightest.Tightness)
	}
	if margins[0] < 1.3*margins[1] {
		t.Errorf("the margins are %v", margins)
	}
}
