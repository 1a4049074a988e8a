package transcripts_test

import (
	"fmt"
	"maps"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/transcripts"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func eachTree(maxN int, visit func(graph.Table, *transcripts.Tree)) {
	for n := 2; n <= maxN; n++ {
		for shape := range exhaustive.Shapes(n) {
			tree := transcripts.Of(shape.F)
			visit(shape.F, tree)
			tree.Release()
		}
	}
}

func noWork() {}

// The naive twin makes each run on the real core.
func TestPlaysHaveTheRunsAndChancesOfPlainEnumeration(t *testing.T) {
	eachTree(5, func(f graph.Table, tree *transcripts.Tree) {
		for k := range uint64(generators.EnumeratedPolicies) {
			got, want := map[string]uint64{}, map[string]uint64{}
			for run, odds := range exhaustive.Plays(f, generators.Policy(k)) {
				want[fmt.Sprint(run.String(), run.Queries())] = odds
			}
			for end := range tree.Plays(generators.Policy(k)) {
				runs, odds := tree.Runs(end.ID)
				for _, e := range runs {
					var queries []graph.Vertex
					for _, step := range end.Steps {
						queries = append(queries, e.Vertex(int(step.From)))
					}
					got[fmt.Sprint(end.String(), queries)] = odds * end.CoinOdds
				}
				if id, found := tree.Find(end.Transcript); !found || id != end.ID {
					t.Fatalf("f = %v: %s is not found", f, end)
				}
			}
			if !maps.Equal(got, want) {
				t.Fatalf("f = %v, policy %d: got %v, want %v", f, k, got, want)
			}
		}
	})
}

func TestVisitShowsEachTranscriptOnce(t *testing.T) {
	eachTree(5, func(f graph.Table, tree *transcripts.Tree) {
		got, want := map[string]int{}, map[string]int{}
		tree.Visit(func(h *competitor.Transcript, _ transcripts.ID) bool {
			got[h.String()]++
			return true
		})
		for r := range exhaustive.Orderings(f.N(), f.N()) {
			for run := range exhaustive.Schedules(f, r, f.N(), false) {
				want[run.String()] = 1
			}
		}
		if !maps.Equal(got, want) {
			t.Fatalf("f = %v: got %v, want %v", f, got, want)
		}
	})
}

func TestRunsOfOneFunctionAreNotTheEmbeddingsOfAnother(t *testing.T) {
	functions := []graph.Table{{1, 2, 0, 3}, {2, 0, 1, 3}, {1, 2, 3, 0}, {1, 2, 0, 0}, {0, 1, 2, 3}, {0, 1, 2, 2}}
	for i, f := range functions {
		for j, g := range functions {
			if got := transcripts.Of(f).AreUniform(g, noWork); got != (i == j) {
				t.Errorf("the runs on %v, embedded in %v: got %t", f, g, got)
			}
		}
	}
}

func TestOnlyEqualPathsPassAsExchangeable(t *testing.T) {
	tree := transcripts.Of(graph.Table{1, 2, 3, 4, 2})
	if same, compared := tree.AreExchangeable(func(p, q competitor.Path) bool { return p.Length == q.Length }, noWork); !same || !compared {
		t.Errorf("equal paths: got %t, %t", same, compared)
	}
	if same, _ := tree.AreExchangeable(func(_, _ competitor.Path) bool { return true }, noWork); same {
		t.Error("any two paths pass")
	}
}

// asItIs imitates a policy by not changing it.
type asItIs struct{ competitor.Policy }

func (asItIs) Virtual(actual *competitor.Transcript) *competitor.Transcript { return actual }

// heads gives a policy coins that always come up 0.
type heads struct{ competitor.Policy }

func (heads) Pick(uint64) uint64 { return 0 }

func (p heads) Next(h *competitor.Transcript, n uint64, _ graph.Coins) competitor.Op {
	return p.Policy.Next(h, n, p)
}

func TestOnlyAnImitationPasses(t *testing.T) {
	tree, p := transcripts.Of(graph.Table{1, 2, 3, 4, 2}), competitor.Uniform{}
	for name, c := range map[string]struct {
		normal competitor.Normalized
		want   bool
	}{
		"the construction": {competitor.OldestFirst(p), true},
		"out of turn":      {asItIs{p}, false},
		"another policy":   {competitor.OldestFirst(competitor.Hashed(1)), false},
		"biased coins":     {competitor.OldestFirst(heads{p}), false},
	} {
		if same, remaps := tree.Imitates(c.normal, p, noWork); same != c.want || !remaps {
			t.Errorf("%s: got %t, %t", name, same, remaps)
		}
	}
}
