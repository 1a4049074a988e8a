package exhaustive

import (
	"iter"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/competitor"
)

// [Search.Openings] merges schedules through a table of all openings. The walk here
// needs no table: it extends only one schedule of each state, the tidy one.
//
// Give each query to the root that its source lies after. Two neighbouring queries
// of different roots can be swapped, and leave the same state, unless
//
//   - the second starts a root, which would change the order of the roots;
//   - the second enters the root that the first starts, which would then be skipped;
//   - the first is the first merge, and so frees the second from oldest-first.
//
// Putting the older root's query first keeps a schedule oldest-first, since older
// open paths are no shorter. Each such swap lowers the sequence of roots, so every
// state has a schedule that allows none, and so do all its prefixes. That is a tidy
// schedule. An opening is a state and one more query of any kind, so none is missed.
// Only a state with a merge can have two tidy schedules, and is then visited twice.

// Subtree is a share of the openings of a search: one opening, and perhaps all those
// that extend it.
//
// Deprecated: Only the engines need it.
type Subtree struct {
	opening Opening
	extends bool
}

// maxSubtrees bounds what [Search.Subtrees] keeps in memory.
const maxSubtrees = 1 << 15

// Subtrees divides the openings of s. It takes a bounded time and memory, however
// large the search. Their Schedules are not counted.
func (s Search) Subtrees() []Subtree {
	s.mustBeValid()
	var walker Walker
	list := walker.children(&s, s.empty(), nil)
	for i := 0; i < len(list) && len(list) < maxSubtrees; i++ {
		if list[i].extends {
			list[i].extends = false
			list = walker.children(&s, list[i].opening, list)
		}
	}
	return list
}

// Walker goes through the openings of subtrees, depth first. It is not safe for
// concurrent use; make one for each goroutine.
//
// Deprecated: Only the engines need it.
type Walker struct {
	world   World
	run     competitor.Run
	ops     []competitor.Op
	roots   []int
	pending []Subtree
}

// Openings yields those of one subtree of s.
func (w *Walker) Openings(s Search, tree Subtree) iter.Seq[Opening] {
	return func(yield func(Opening) bool) {
		w.pending = append(w.pending[:0], tree)
		for len(w.pending) > 0 {
			last := len(w.pending) - 1
			next := w.pending[last]
			w.pending = w.pending[:last]
			if !yield(next.opening) {
				return
			}
			if next.extends {
				w.pending = w.children(&s, next.opening, w.pending)
			}
		}
	}
}

// children appends the openings that make one query more than o.
func (w *Walker) children(s *Search, o Opening, list []Subtree) []Subtree {
	world, run := &w.world, &w.run
	world.search = s
	world.play(o, run)
	firstMerge := run.Merged && !mergesBefore(run.Steps, len(run.Steps)-1)
	w.ops = run.Ops(w.ops[:0], s.N, s.OldestFirst)
	for _, op := range w.ops {
		for more := true; more; more = world.advance() {
			world.play(o, run)
			run.Do(op)
			if world.impossible {
				continue
			}
			goesOn := uint64(len(run.Steps)) < s.queries() && !run.Halted(s.N)
			tidy := s.EverySchedule || s.OldestFirst && firstMerge || !w.lastTwoSwap()
			list = append(list, Subtree{Opening{packed: world.pack(run)}, goesOn && tidy})
		}
	}
	return list
}

// mergesBefore reports whether one of the first count queries entered another path.
// No query but the last of a transcript is a collision, so an old vertex is a root.
func mergesBefore(steps []competitor.Step, count int) bool {
	for _, step := range steps[:count] {
		startsPath := func(first competitor.Step) bool {
			return first.Op == competitor.Fresh && first.Path == step.Path && first.From == step.To
		}
		if !step.New && !slices.ContainsFunc(steps, startsPath) {
			return true
		}
	}
	return false
}

// lastTwoSwap reports whether the last query belongs to an older root than the one
// before it, and could have come first.
func (w *Walker) lastTwoSwap() bool {
	steps := w.run.Steps
	if len(steps) < 2 {
		return false
	}
	first, second := steps[len(steps)-2], steps[len(steps)-1]
	if first.Op == competitor.Fresh && second.To == first.From {
		return false
	}
	w.roots = slices.Grow(w.roots[:0], w.run.Placeholders())[:w.run.Placeholders()]
	for _, step := range steps {
		if step.Op == competitor.Fresh {
			w.roots[step.From] = step.Path
		}
		if step.New {
			w.roots[step.To] = w.roots[step.From]
		}
	}
	return w.roots[second.From] < w.roots[first.From]
}
