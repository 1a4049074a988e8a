package exhaustive

import (
	"iter"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
)

// keys returns how often each opening occurs, up to the names of its vertices.
func keys(s Search, openings iter.Seq[Opening]) map[string]int {
	counts, w := map[string]int{}, &World{search: &s}
	var run competitor.Run
	for o := range openings {
		w.play(o, &run)
		counts[string(w.key(nil, &run))]++
	}
	return counts
}

func walked(s Search) iter.Seq[Opening] {
	return func(yield func(Opening) bool) {
		var walker Walker
		for _, tree := range s.Subtrees() {
			walker.Openings(s, tree)(yield)
		}
	}
}

func TestWalkVisitsTheListedOpenings(t *testing.T) {
	weak := boxes.Variant{Protect: boxes.Ratio{Num: 1, Den: 2}}
	for _, s := range []Search{
		{N: 6, T: 6}, {N: 7, T: 5, OldestFirst: true}, {N: 6, T: 6, OldestFirst: true}, {N: 12, T: 4}, {N: 9, T: 9, MaxQueries: 4, OldestFirst: true},
		{N: 13, T: 7, Good: true}, {N: 16, T: 9, Good: true, OldestFirst: true}, {N: 512, T: 9, Good: true, OldestFirst: true, Unbounded: true},
		{N: 10, T: 6, Good: true, OldestFirst: true, Boxes: weak}, {N: 9, T: 5, Good: true, Boxes: weak}, {N: 8, T: 5, Good: true, EverySchedule: true},
	} {
		listed, err := s.Openings(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		want, got := keys(s, slices.Values(listed)), keys(s, walked(s))
		visits := 0
		for key, count := range got {
			if visits += count; want[key] == 0 {
				t.Fatalf("%+v: the walk has an opening that is not listed", s)
			}
		}
		// Under the paper's G, an oldest-first competitor makes no merge.
		merges := !s.Good || !s.OldestFirst || s.Boxes != boxes.Variant{}
		if len(got) != len(want) || visits > 2*len(want) || !merges && visits != len(want) {
			t.Errorf("%+v: %d visits to %d openings, of %d", s, visits, len(got), len(want))
		}
	}
}

func TestSubtreesOfAHugeSearchAreFew(t *testing.T) {
	if trees := (Search{N: 40, T: 20, Good: true, OldestFirst: true}).Subtrees(); len(trees) > 2*maxSubtrees {
		t.Errorf("there are %d", len(trees))
	}
}
