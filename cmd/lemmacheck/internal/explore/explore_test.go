package explore

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
)

func column(t table, key string) (texts []string) {
	for _, row := range t.Rows {
		texts = append(texts, cmp.Or(row[key].Text, row[key].Exact))
	}
	return texts
}

func TestWorstRatiosAreTheKnownOnes(t *testing.T) {
	for n, want := range map[uint64]string{3: "9/7", 4: "145/108", 5: "131/94"} {
		if _, got, done := (Options{}).worstRatio(t.Context(), n); !done || got.RatString() != want {
			t.Errorf("n = %d: got %v, want %s", n, got, want)
		}
	}
}

func TestTheWorstOfShapesIsExactOnlyIfTimeDidNotRunOut(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for ctx, want := range map[context.Context]runfolder.TableKind{t.Context(): runfolder.Exact, stopped: runfolder.Search} {
		e, err := Worst(ctx, Options{}, "max_rho", 4, 0)
		if err != nil {
			t.Fatal(err)
		}
		if got := e.Tables[0].Kind; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLoneBudgetAgreesWithCounting(t *testing.T) {
	var ws allscales.Walkers
	for shape := range exhaustive.Shapes(5) {
		if shape.F.ImageSize() == 5 {
			continue
		}
		want := uint64(5)
		for scale := range 4 {
			var queries []uint64
			for r := range exhaustive.Orderings(5, 5) {
				queries = append(queries, ws.Only(shape.F, r, 99, scale).Queries)
			}
			slices.Sort(queries)
			want = min(want, queries[79]) // the 80th of 120
		}
		if got, _ := (Options{}).loneBudget(t.Context(), shape.F); got != want {
			t.Errorf("f = %v: got %d, want %d", shape.F, got, want)
		}
	}
}

func TestEstimatesDoNotDependOnWorkers(t *testing.T) {
	f := generators.MustParse("rho:n=2^30,tail=9,cycle=7")
	one, many := Options{Seed: 1, Workers: 1}, Options{Seed: 1, Workers: 4}
	means := func(o Options) string {
		list, err := o.queries(t.Context(), f, 50, 0, algorithm.Independent, algorithm.AllScales)
		if err != nil || len(list) != 2 {
			t.Fatal(list, err)
		}
		return fmt.Sprint(list[0].Float(), list[1].Float())
	}
	if means(one) != means(many) {
		t.Error("the samples differ")
	}
	// Only a walker that takes all 16 steps finds the collision.
	if got := many.best(t.Context(), f, loneScales(4)); !slices.Equal(got, []int{4}) {
		t.Errorf("the best walker is %v", got)
	}
}

func TestHighestClimbs(t *testing.T) {
	space := generators.Space{Domain: generators.Functions, Structures: &generators.Structures{N: 1 << 20}}
	kinds := func(c lemma.Case) float64 {
		f, _ := generators.StructureOf(c.F)
		return float64(len(f.Components()))
	}
	winner := Options{Seed: 1}.highest(t.Context(), space, nil, 160, func() *objective {
		return &objective{score: kinds, work: func() uint64 { return 0 }}
	})
	// A fresh case has at most three kinds, and the fixed points that are left over.
	if kinds(winner) <= 4 {
		t.Errorf("the winner is %v", winner.F)
	}
}

func TestBracketHoldsTheTrueThreshold(t *testing.T) { bracketsOne(t, "t") }

// bracketsOne takes something that can be n and no more, so that each formula breaks exactly
// past c = 1.
func bracketsOne(t *testing.T, atMostN string) {
	t.Helper()
	for text, start := range map[string]string{atMostN + " <= c * n": "5", "c * " + atMostN + " <= n": "1/7"} {
		spec := claimfile.Spec{Name: "x", Definition: &claimfile.Definition{Formula: text, Constants: map[string]string{"c": start}}}
		e, err := Constant(t.Context(), Options{MaxN: 3}, spec, "c")
		if err != nil {
			t.Fatal(err)
		}
		bad, _ := e.Tables[0].Rows[0]["refuted"].Ends()
		safe, _ := e.Tables[0].Rows[0]["not_refuted"].Ends()
		if (bad-1)*(safe-1) > 0 || bad == 1 || math.Abs(bad-safe) > 0.2 || len(e.Refutations) != 1 || !e.Complete {
			t.Errorf("%s: refuted at %v, not at %v", text, bad, safe)
		}
	}
}

func withSteps(formulas ...string) claimfile.Spec {
	d := &claimfile.Definition{Formula: "c * n >= n", Constants: map[string]string{"c": "8"}}
	for i, formula := range formulas {
		d.Steps = append(d.Steps, term.Named{Name: fmt.Sprint("s", i), Definition: term.Definition{Formula: formula}})
	}
	return claimfile.Spec{Name: "x", Definition: d}
}

// The second step fails only at the value at which the bisection of the first ends.
func TestEveryStepIsTriedWhereTheProofIsSaidToGoThrough(t *testing.T) {
	for want, spec := range map[string]claimfile.Spec{
		"in its step x/s0. It still goes through at 3.":        withSteps("c * n >= 3 * n", "c * n >= 2 * n"),
		"c = 3, in its step x/s1. It still goes through at 8.": withSteps("c * n >= 3 * n", "c * n != 3 * n"),
	} {
		e, err := Constant(t.Context(), Options{}, spec, "c")
		if err != nil {
			t.Fatal(err)
		}
		if notes := strings.Join(e.Notes, " "); !strings.Contains(notes, want) {
			t.Errorf("got %s, want %s", notes, want)
		}
	}
}

func TestAConstantThatWasNotTriedIsNoEvidence(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	e, err := Constant(ctx, Options{}, withSteps("c * n >= 3 * n"), "c")
	if err != nil {
		t.Fatal(err)
	}
	if notes := strings.Join(e.Notes, " "); e.Complete || strings.Contains(notes, "evidence") || !strings.Contains(notes, "not tried") {
		t.Errorf("got %s", notes)
	}
}

func TestHypothesesNeededAndNot(t *testing.T) {
	spec := claimfile.Spec{Name: "x", Definition: &claimfile.Definition{
		Formula: "image_size < n", Hypotheses: map[string]string{"collision": "has_collision", "large": "n > 3"},
	}}
	e, err := Hypotheses(t.Context(), Options{MaxN: 5}, spec)
	if err != nil {
		t.Fatal(err)
	}
	if got := column(e.Tables[0], "needed"); !slices.Equal(got, []string{"yes", "not in the range tried"}) || e.Refutations[0].Result.Counterexample.N != 4 {
		t.Errorf("got %v", got)
	}
}
