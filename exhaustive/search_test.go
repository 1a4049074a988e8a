package exhaustive_test

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// late is a stepwise event that is often true and often false: the last edge of
// the competitor misses a tight deadline. It reads f and R as domination does.
func late(ws *allscales.Walkers, f graph.Function, r graph.Stream, run *competitor.Run) bool {
	time := len(run.Steps)
	ws.Start(f)
	ws.Epoch(r)
	for round := 1; round <= 3*time/4; round++ {
		if ws.Round().Outcome != allscales.Stopped || ws.Memory.Knows(run.Seen.Source(time-1)) {
			return false
		}
	}
	return true
}

// weights count the labelled cases (f, R, schedule) that meet the hypotheses.
type weights struct{ All, Late uint64 }

func (w *weights) add(weight uint64, isLate bool) {
	if w.All += weight; isLate {
		w.Late += weight
	}
}

func naiveWeights(s exhaustive.Search) (total weights) {
	var ws allscales.Walkers
	checker := boxes.Checker{Variant: s.Boxes}
	for shape := range exhaustive.Shapes(int(s.N)) {
		for r := range exhaustive.Orderings(s.N, s.N) {
			if _, breached := checker.Breach(shape.F, r, s.T); breached && s.Good {
				continue
			}
			for run := range exhaustive.Schedules(shape.F, r, s.T, s.OldestFirst) {
				total.add(shape.Labelled(), late(&ws, shape.F, r, run))
			}
		}
	}
	return total
}

func lazyWeights(t *testing.T, s exhaustive.Search, merge bool) (total weights) {
	t.Helper()
	openings, err := s.Openings(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var e exhaustive.Explorer
	var ws allscales.Walkers
	for _, o := range openings {
		for w := range e.Branches(s, o) {
			if merge {
				w.Collides = ws.Memory.Entered
				w.Settled = func() bool { return ws.Memory.Knows(e.Run.Seen.Source(len(e.Run.Steps) - 1)) }
			}
			isLate := late(&ws, w, w, &e.Run)
			w.Collides, w.Settled = nil, nil
			if (!s.Good || s.Boxes.Good(w, w, s.T)) && !w.Impossible() {
				total.add(w.Weight().Uint64()*o.Schedules, isLate)
			}
		}
	}
	return total
}

func TestLazySearchHasTheNaiveWeights(t *testing.T) {
	var searches []exhaustive.Search
	for n := uint64(2); n <= 6; n++ {
		for budget := uint64(1); budget <= n; budget++ {
			for _, oldestFirst := range []bool{true, false} {
				searches = append(searches, exhaustive.Search{N: n, T: budget, Good: true, OldestFirst: oldestFirst})
				if n <= 5 {
					searches = append(searches, exhaustive.Search{N: n, T: budget, OldestFirst: oldestFirst})
				}
			}
		}
	}
	haveTheNaiveWeights(t, searches...)
}

func haveTheNaiveWeights(t *testing.T, searches ...exhaustive.Search) {
	t.Helper()
	for _, s := range searches {
		want := naiveWeights(s)
		if got := lazyWeights(t, s, false); got != want || want.All == 0 || want.Late == 0 {
			t.Errorf("%+v: got %+v, want %+v", s, got, want)
		}
		// A merged branch holds, and G is decided on just one of its cases. So only
		// the failures can be compared under G.
		if got := lazyWeights(t, s, true); got.Late != want.Late || !s.Good && got.All != want.All {
			t.Errorf("%+v, merged: got %+v, want %+v", s, got, want)
		}
	}
}

// Pruning needs larger n than brute force reaches, so its twin is the lazy search
// that does not prune.
func TestPruningLosesNoCaseOfG(t *testing.T) {
	for _, s := range []exhaustive.Search{{N: 10, T: 2}, {N: 9, T: 3}, {N: 9, T: 4, OldestFirst: true}} {
		openings, err := s.Openings(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		var e exhaustive.Explorer
		var checker boxes.Checker
		var want uint64
		for _, o := range openings {
			if o.Schedules == 0 {
				t.Fatal("an opening has no schedule")
			}
			for w := range e.Branches(s, o) {
				if _, breached := checker.Breach(w, w, s.T); !breached {
					want += w.Weight().Uint64() * o.Schedules // both sides wrap alike
				}
			}
		}
		if s.Good = true; lazyWeights(t, s, false).All != want {
			t.Errorf("%+v: pruning changes the weight of G", s)
		}
	}
}

func TestSchedulesAreCountedByInvolutions(t *testing.T) {
	// On long paths the oldest-first schedules of k queries are the standard Young
	// tableaux of k cells: 1, 2, 4, 10, 26, 76.
	f, r := generators.MustParse("cycle:n=1000"), graph.Order{0, 100, 200, 300, 400, 500}
	counts := make([]int, 6)
	for run := range exhaustive.Schedules(f, r, 6, true) {
		counts[len(run.Steps)-1]++
	}
	if want := []int{1, 2, 4, 10, 26, 76}; !slices.Equal(counts, want) {
		t.Errorf("got %v, want %v", counts, want)
	}
}
