package claims_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// No row may be green for what was not tested.

func given(spec string) claims.Options {
	return claims.Options{Functions: []graph.Function{generators.MustParse(spec)}}
}

func partOf(t *testing.T, r claims.Result, name string) claims.PartResult {
	t.Helper()
	i := slices.IndexFunc(r.Parts, func(p claims.PartResult) bool { return p.Name == name })
	if i < 0 {
		t.Fatalf("%s (%s) has no part %s: %v", r.Name, r.Verdict, name, r.Notes)
	}
	return r.Parts[i]
}

func TestWhatWasNotTestedIsNotGreen(t *testing.T) {
	small := claims.Options{Engine: claims.Exhaustive, MaxN: 5}
	for _, c := range []struct {
		claim   string
		options claims.Options
		want    claims.Verdict
		note    string
	}{
		{"master factor=1/1000000", claims.Options{MaxN: 4, MaxT: 100}, claims.Refuted, ""},
		{"master factor=1/1000000", claims.Options{MaxN: 4, MaxT: 30}, claims.Vacuous, `the part "queries"`},
		{"master", claims.Options{MaxN: 4, MaxT: 100}, claims.Supported, ""},
		{"quantile-budget", small, claims.Vacuous, "bound is below n"},
		{"epochs", small, claims.Vacuous, `the part "queries"`},
		{"epochs", claims.Options{Engine: claims.Exhaustive, MaxN: 4}, claims.Vacuous, ""},
		{"protected-size", small, claims.Vacuous, `the part "surrogate"`},
		{"exploration", claims.Options{Engine: claims.Exhaustive, MaxN: 9, MaxT: 2}, claims.Vacuous, `the part "c"`},
		{"oldest-first", claims.Options{Engine: claims.Exhaustive, MaxN: 3}, claims.Vacuous, ""},
		{"constants", given("cycle:n=2^20"), claims.Vacuous, `the part "warm"`},
		{"good-event-sharp", claims.Options{MaxT: 1, Functions: given("cycle:n=2^12").Functions}, claims.Inconclusive, "no case"},
		{"good-event-sharp divisor=200", given("cycle:n=2^12"), claims.Vacuous, "second root"},
		{"theorem-main in-class", small, claims.Vacuous, "bound is below n"},
		{"theorem-main c=1e-7", given("rho:n=2^62,tail=100,cycle=100"), claims.Inconclusive, "not shown"},
		{"uniform-embedding", given("cycle:n=20"), claims.Supported, "only the first 2 queries"},
		{"coupling", given("cycle:n=12"), claims.Supported, "only the first 3 queries"},
		{"no-collision-witness", given("cycle:n=40"), claims.Inconclusive, `the part "cost" is undecided`},
	} {
		words := strings.Fields(c.claim)
		r := check(t, c.options, lookup(t, words[0], words[1:]...))
		if notes := strings.Join(r.Notes, "; "); r.Verdict != c.want || !strings.Contains(notes, c.note) {
			t.Errorf("%s: %s (%s); want %s (%s)", c.claim, r.Verdict, notes, c.want, c.note)
		}
	}
}

func TestTightestCaseOfAPartFollowsItsConstant(t *testing.T) {
	var margins []float64
	for _, offset := range []string{"offset=8", "offset=16"} {
		r := check(t, claims.Options{MaxN: 4, MaxT: 40}, lookup(t, "protected-size", offset))
		if r.Tightest.Part != "boxes" {
			t.Errorf("the tightest case is in part %q", r.Tightest.Part)
		}
		margins = append(margins, partOf(t, r, "sum").Tightest.Tightness)
	}
	if margins[0] < 1.3*margins[1] {
		t.Errorf("the margins are %v", margins)
	}
}
