package competitor_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func tryReplay(f graph.Table, queries ...graph.Vertex) (*competitor.Run, error) {
	run := new(competitor.Run)
	run.Reset(f, graph.Ascending{})
	return run, run.Replay(queries)
}

func TestReplayNamesTheQueryThatCannotBeMade(t *testing.T) {
	f := graph.Table{1, 2, 1, 3, 4}
	for want, queries := range map[string][]graph.Vertex{
		"query 4 comes after":           {0, 1, 2, 3},
		"query 2 repeats vertex 0":      {0, 0},
		"query 2 is at 5, which is not": {0, 5},
		"query 3 starts a root at 4":    {0, 1, 4},
	} {
		if _, err := tryReplay(f, queries...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestMergeJoinsTwoPaths(t *testing.T) {
	run, err := tryReplay(graph.Table{3, 0, 5, 4, 4, 5, 6}, 0, 3, 1)
	if err != nil {
		t.Fatal(err)
	}
	older, younger := run.Paths[0], run.Paths[1]
	if !run.Merged || run.Witness || older.State != competitor.Absorbed || younger.Length != 3 || run.Seen.Vertex(younger.End) != 4 {
		t.Errorf("got %+v", run.Paths)
	}
	if op, ok := run.Extending(younger.End); !ok || op != 1 || run.String() != "a→b b→c d→a" {
		t.Errorf("%s is extended by %d, %t", run, op, ok)
	}
}

func TestOldestFirstLimitsTheOperations(t *testing.T) {
	run, err := tryReplay(graph.Table{2, 3, 4, 5, 4, 5}, 0, 1)
	if got := fmt.Sprint(run.Ops(nil, 6, true), run.Ops(nil, 6, false), run.Ops(nil, 4, true)); err != nil || got != "[0 -1] [0 1 -1] [0]" {
		t.Error(got, err)
	}
	if op, ok := run.Extending(run.Paths[0].End); !ok || op != 0 {
		t.Errorf("the oldest path is extended by %d, %t", op, ok)
	}
	if got := competitor.Name(25) + " " + competitor.Name(26); got != "z a1" {
		t.Error(got)
	}
}

// A policy's labels are a permutation π, so it must cost what the algorithm does on f^π.
func TestRelabelRunsTheAlgorithmOnARelabeling(t *testing.T) {
	var inOrder competitor.Algorithm = func(seen *graph.Explored, _ uint64) graph.Vertex { return graph.Vertex(seen.Edges()) }
	if a, b := inOrder.Cost(graph.Table{2, 2, 0}), inOrder.Cost(graph.Table{1, 2, 0}); a != 2 || b != 3 {
		t.Errorf("the costs are %d and %d", a, b)
	}
	// Two of the four vertices collide, so the later of them is met third on average: 10/3.
	f, total, runs := graph.Table{1, 2, 1, 3}, 0, 6000
	policy, coins := competitor.Relabel(inOrder), graph.Seeded(1, 0)
	var run competitor.Run
	for range runs {
		for run.Reset(f, graph.NewShuffle(4, coins)); !run.Halted(4); total++ {
			run.Do(policy.Next(&run.Transcript, 4, coins))
		}
	}
	if mean := float64(total) / float64(runs); math.Abs(mean-10.0/3) > 0.04 {
		t.Errorf("the mean cost is %g", mean)
	}
}
