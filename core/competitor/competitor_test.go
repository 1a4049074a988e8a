package competitor_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func replay(f graph.Table, queries ...graph.Vertex) (*competitor.Run, error) {
	run := new(competitor.Run)
	run.Reset(f, graph.Ascending{})
	return run, run.Replay(queries)
}

func TestHowPathsEnd(t *testing.T) {
	type flags struct{ Merged, Witness, OutOfTurn bool }
	for _, c := range []struct {
		name    string
		f       graph.Table
		queries []graph.Vertex
		states  []competitor.State
		flags   flags
	}{
		{"cycle", graph.Table{1, 0, 2}, []graph.Vertex{0, 1}, []competitor.State{competitor.Cycle}, flags{}},
		{"rho", graph.Table{1, 1, 2}, []graph.Vertex{0, 1}, []competitor.State{competitor.Collided}, flags{Witness: true}},
		{"merge", graph.Table{2, 0, 3, 3}, []graph.Vertex{0, 1}, []competitor.State{competitor.Absorbed, competitor.Open}, flags{Merged: true}},
		{"merged cycle", graph.Table{2, 0, 1, 3}, []graph.Vertex{0, 1, 2}, []competitor.State{competitor.Absorbed, competitor.Cycle}, flags{Merged: true}},
		{"younger first", graph.Table{2, 3, 2, 4, 4}, []graph.Vertex{0, 1, 3}, []competitor.State{competitor.Open, competitor.Open}, flags{OutOfTurn: true}},
		{"skip", graph.Table{1, 1, 2}, []graph.Vertex{0, 2}, []competitor.State{competitor.Open, competitor.Cycle}, flags{}},
	} {
		run, err := replay(c.f, c.queries...)
		var states []competitor.State
		for _, p := range run.Paths {
			states = append(states, p.State)
		}
		if got := (flags{run.Merged, run.Witness, run.OutOfTurn}); err != nil || got != c.flags || !slices.Equal(states, c.states) || !slices.Equal(run.Queries(), c.queries) {
			t.Errorf("%s: %v, states %v, flags %+v", c.name, err, states, got)
		}
	}
}

func TestReplayRefusesImpossibleQueries(t *testing.T) {
	for want, queries := range map[string][]graph.Vertex{"halted": {0, 1, 2}, "repeats": {0, 0}, "scan": {2}, "not a vertex": {9}} {
		if _, err := replay(graph.Table{1, 1, 2}, queries...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", queries, err, want)
		}
	}
}

// The exact laws are compared by the claim oldest-first. This goes to larger n.
func TestVirtualTranscriptMirrorsTheRun(t *testing.T) {
	coins, outOfTurn := graph.Seeded(1, 0), 0
	lengths := func(h *competitor.Transcript) (list []int) {
		for _, p := range h.Paths {
			if p.State == competitor.Open {
				list = append(list, p.Length)
			}
		}
		return slices.Sorted(slices.Values(list))
	}
	for range 300 {
		const n = 60
		f, policy := graph.Table(graph.Prefix(graph.NewShuffle(n, coins), n)), competitor.OldestFirst(competitor.Uniform{})
		var run competitor.Run
		for run.Reset(f, graph.NewShuffle(n, coins)); !run.Halted(n); {
			run.Do(policy.Next(&run.Transcript, n, coins))
			if virtual := policy.Virtual(&run.Transcript); run.OutOfTurn || !slices.Equal(lengths(virtual), lengths(&run.Transcript)) {
				t.Fatalf("actual %s\nvirtual %s", &run.Transcript, virtual)
			}
		}
		if policy.Virtual(&run.Transcript).OutOfTurn {
			outOfTurn++
		}
	}
	if outOfTurn == 0 {
		t.Error("no policy needed the construction")
	}
}

func ExampleRun() {
	var run competitor.Run
	run.Reset(graph.Table{2, 3, 3, 3}, graph.Ascending{})
	run.Do(competitor.Fresh)
	run.Do(competitor.Fresh)
	run.Do(0)
	fmt.Println(run.String(), run.Queries(), run.Witness)
	// Output: a→b c→d b→d [0 1 2] true
}
