package graph_test

import (
	"fmt"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

func TestSmallFacts(t *testing.T) {
	var seen graph.Explored
	seen.Add(0)
	seen.Add(2)
	got := fmt.Sprint(graph.Table{1, 1, 0}.ImageSize(), graph.Table{1, 0}.Validate(), graph.Table{1, 2}.Validate(),
		graph.CeilLog(1), graph.CeilLog(4), graph.CeilLog(5), seen.Unseen(0), seen.Unseen(2))
	if want := "2 <nil> f(1) = 2 is outside 0..1 0 2 3 1 4"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// Saved cases name orderings by their seeds, so these values never change.
func TestSeededOrderingsAreStable(t *testing.T) {
	var got []graph.Order
	for _, n := range []uint64{32, 33, 1<<34 - 1, 1 << 34} {
		got = append(got, graph.Prefix(graph.NewShuffle(n, graph.Seeded(7, 1)), 3))
	}
	if want := "[[14 29 27] [32 23 27] [16779094220 15769502227 14343672710] [14080841166 4890336438 7254446109]]"; fmt.Sprint(got) != want {
		t.Errorf("got %v", got)
	}
}
