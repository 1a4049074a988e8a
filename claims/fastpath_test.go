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
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// The formula of a claim is its statement, and what the solver is given. The engines run a
// conclusion in Go, which must therefore fail in just the same cases.

// falsified has changes under which a claim fails on some of the cases below, and holds on others.
var falsified = map[string][]string{
	"quantile-budget":  {"markov=1/4", "markov=1/2 has-collision"},
	"exploration":      {"reach=1/2", "good-event", "good-event oldest-first"},
	"coverage":         {"reach=1/2", "reach=1/2 good-event"},
	"domination":       {"factor=1/2", "factor=1 good-event oldest-first"},
	"transfer":         {"factor=1/2", "factor=2/3 good-event"},
	"epochs":           {"factor=1", "likely-epoch"},
	"master":           {"factor=1/40"},
	"overpopulation":   {"threshold=1/3"},
	"good-event-warm":  {"large-n divisor=1/8", "large-n small-t probability=1/2"},
	"good-event-sharp": {"large-n divisor=1/8 probability=1/2"},
	"theorem-main":     {"c=2 factor=1/3", "in-class factor=1/4"},
	"theorem-warmup":   {"c=3 factor=1/3"},
}

func TestEachFastPathAgreesWithItsFormula(t *testing.T) {
	for _, claim := range claims.Catalogue() {
		for _, c := range append(claim.Steps, claim) {
			if c.Tree == nil || c.Tree.Compiled || c.Name == "master/keeps-pace" || c.Name == "normal-form" { // those have their own tests
				continue
			}
			t.Run(c.Name, func(t *testing.T) {
				t.Parallel()
				if failures, _ := compareWithFormula(t, c); failures > 0 {
					t.Errorf("it fails in %d cases", failures)
				}
				if len(falsified[c.Name]) == 0 {
					t.Fatal("it has no change under which the two could differ")
				}
				for _, change := range falsified[c.Name] {
					if failures, held := compareWithFormula(t, claimtest.Claim(t, c.Name+" "+change)); failures == 0 || held == 0 {
						t.Errorf("with %s it fails in %d cases, and holds in %d", change, failures, held)
					}
				}
			})
		}
	}
}

// No change that its formula knows makes this step false on a small case, so the sides are compared.
func TestTheFirstDisplayHasTheSidesOfItsFormula(t *testing.T) {
	t.Parallel()
	for _, inGo := range []lemma.Claim{claimtest.Claim(t, "master/keeps-pace"), *claimtest.Claim(t, "master").Rest} {
		formula, compared := formulaOf(t, inGo), 0
		for x := range casesOf(inGo) {
			got, _ := inGo.Try(x)
			want, _ := formula.Try(x)
			if got.Status == lemma.Unmet && want.Right.Float() <= 0 {
				continue
			}
			if compared++; got.Left.String() != want.Right.String() || got.Right.String() != want.Left.String() {
				t.Fatalf("on %+v: %s, but its formula has %s", x, got, want)
			}
		}
		if compared == 0 {
			t.Error("no case was compared")
		}
	}
}

// Its cases have no budget and no R, so the part for the formula covers all of those on a function.
func TestTheBestChanceIsTheFormulaOfCorollary1(t *testing.T) {
	t.Parallel()
	for _, share := range []string{"1", "9/10"} {
		inGo := claimtest.Claim(t, "normal-form share="+share)
		formula := formulaOf(t, inGo)
		for shape := range exhaustive.Shapes(smallN) {
			f := []graph.Function{slices.Clone(shape.F)}
			want := claimtest.Check(t, runner.Options{Engine: runner.Exhaustive, Functions: f}, formula).Verdict == lemma.Refuted
			hasCollision := len(slices.Compact(slices.Sorted(slices.Values(shape.F)))) < smallN
			if got := statusOf(t, inGo, lemma.Case{F: f[0]}) == lemma.Fails; got != want || want != (share != "1" && hasCollision) {
				t.Errorf("with the share %s on %v: it fails: %v, and its formula: %v", share, f, got, want)
			}
		}
	}
}

// compareWithFormula counts the cases in which both fail, and those in which neither does.
func compareWithFormula(t *testing.T, inGo lemma.Claim) (failures, held int) {
	t.Helper()
	inGo.Rest = nil
	formula := formulaOf(t, inGo)
	for x := range casesOf(inGo) {
		got, want := statusOf(t, inGo, x), statusOf(t, formula, x)
		// Each prefix of a schedule is a case too, so Go may judge them all at once.
		for prefix := x; got == lemma.Fails && want != lemma.Fails && len(prefix.Queries) > 1; {
			prefix.Queries = prefix.Queries[:len(prefix.Queries)-1]
			want = statusOf(t, formula, prefix)
		}
		isLarge := x.F.N() > smallN
		switch {
		case isLarge && (got == lemma.Undecided || want == lemma.Undecided):
		case (got == lemma.Fails) != (want == lemma.Fails), got == lemma.Undecided:
			t.Fatalf("with %s, on %+v: it %s, but its formula %s", inGo.Change().Words(), x, got, want)
		case got == lemma.Fails:
			failures++
		default:
			held++
		}
	}
	return failures, held
}

func statusOf(t *testing.T, c lemma.Claim, x lemma.Case) lemma.Status {
	t.Helper()
	out, err := c.Try(x)
	if err != nil && strings.Contains(err.Error(), "division by zero") {
		return lemma.Unmet // Proposition 1 has no bound at p = 1/2
	} else if err != nil {
		t.Fatal(err)
	}
	return out.Status
}

// formulaOf is what a user gets who deletes the builtin from the claim's file.
func formulaOf(t *testing.T, inGo lemma.Claim) lemma.Claim {
	t.Helper()
	d := term.Definition{Formula: inGo.Formula, Constants: map[string]string{}, Hypotheses: map[string]string{}}
	if inGo.Name == "domination" && !inGo.AssumesGood() { // only on G does its formula name the latest query
		d.Formula = "forall v in vertices: queried(v) -> arrival(v) <= factor * time"
	}
	for _, h := range inGo.Hypotheses {
		if h.Formula != "" {
			d.Hypotheses[h.Name] = h.Formula
		}
	}
	for _, k := range inGo.Constants {
		if strings.Contains(inGo.Formula+fmt.Sprint(d.Hypotheses), k.Name) {
			d.Constants[k.Name] = k.Value.String()
		}
	}
	c, err := term.Named{Name: "formula", Definition: d}.Claim(nil)
	if err == nil {
		c, err = c.With(inGo.Variant().Change())
	}
	if err != nil {
		t.Fatal(err)
	}
	return c
}

const smallN = 4

// casesOf has every small case up to the names of vertices, and large ones if it needs them.
func casesOf(c lemma.Claim) iter.Seq[lemma.Case] {
	return func(yield func(lemma.Case) bool) {
		if c.Domain == generators.Runs {
			smallRuns(c.AssumesOldestFirst(), yield)
			return
		}
		for n := 2; n <= smallN; n++ {
			for shape := range exhaustive.Shapes(n) {
				for t := uint64(1); t <= uint64(n) && (t == 1 || c.Domain.HasBudget()); t++ {
					yield(lemma.Case{F: slices.Clone(shape.F), T: t})
				}
			}
		}
		if c.Name != "master" {
			return
		}
		// Its class is empty on small functions. With an OPT just over 2, it begins at t = 40.
		for t := uint64(39); t <= 40; t++ {
			yield(lemma.Case{F: generators.MustParse("blocks:n=2^30,parts=1x0+1+1052688062x1@0"), T: t, Seed: 1})
		}
	}
}

func smallRuns(oldestFirst bool, yield func(lemma.Case) bool) {
	const n = 4
	for shape := range exhaustive.Shapes(n) {
		for t := uint64(1); t <= n; t++ {
			for r := range exhaustive.Orderings(n, n) {
				for run := range exhaustive.Schedules(shape.F, r, t, oldestFirst) {
					yield(lemma.Case{F: shape.F, T: t, Stream: r, Queries: run.Queries()})
				}
			}
		}
	}
}

// With markov = 1/4, the best competitor's budget on this function is too large for t = 2. At
// t = 4 the formula says nothing against it, and a case without t is about any competitor.
func TestEquation1IsItsFormulaAtEachBudget(t *testing.T) {
	c := claimtest.Claim(t, "quantile-budget markov=1/4")
	for budget, want := range map[uint64]lemma.Status{2: lemma.Fails, 4: lemma.Holds, 0: lemma.Fails} {
		if got := statusOf(t, c, lemma.Case{F: table(0, 0, 1, 2), T: budget}); got != want {
			t.Errorf("at t = %d it %s", budget, got)
		}
	}
}
