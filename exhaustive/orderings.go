package exhaustive

import (
	"iter"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Orderings yields every way to fill the first k positions of an ordering of n
// vertices, each continued in some way to all n. The first is 0, 1, 2, …. The
// slice is overwritten at each step.
func Orderings(n, k uint64) iter.Seq[graph.Order] {
	return func(yield func(graph.Order) bool) {
		r := graph.Prefix(graph.Ascending{}, n)
		var fill func(j uint64) bool
		fill = func(j uint64) bool {
			if j == k {
				return yield(r)
			}
			for i := j; i < n; i++ {
				r[i], r[j] = r[j], r[i]
				more := fill(j + 1)
				r[i], r[j] = r[j], r[i]
				if !more {
					return false
				}
			}
			return true
		}
		fill(0)
	}
}

// Schedules yields the competitor after each possible sequence of 1..t queries
// on f, scanning r. The run is overwritten at each step.
func Schedules(f graph.Function, r graph.Stream, t uint64, oldestFirst bool) iter.Seq[*competitor.Run] {
	return func(yield func(*competitor.Run) bool) {
		var run competitor.Run
		var ops []competitor.Op
		for branch := range Branches() {
			run.Reset(f, r)
			for uint64(len(run.Steps)) < t && !run.Halted(f.N()) {
				ops = run.Ops(ops[:0], f.N(), oldestFirst)
				run.Do(ops[branch.Choose(uint64(len(ops)))])
				if branch.First() && !yield(&run) {
					return
				}
			}
		}
	}
}

// Embeddings yields E_H: each injective map from the placeholders of h to the
// vertices of f that respects the edges of h. It never runs a competitor. The
// slice is overwritten at each step.
func Embeddings(f graph.Function, h *competitor.Transcript) iter.Seq[[]graph.Vertex] {
	return func(yield func([]graph.Vertex) bool) {
		e, used := make([]graph.Vertex, h.Placeholders()), make([]bool, f.N())
		consistent := func(x graph.Node) bool {
			for _, s := range h.Steps {
				if max(s.From, s.To) == x && f.At(e[s.From]) != e[s.To] {
					return false
				}
			}
			return true
		}
		var place func(x graph.Node) bool
		place = func(x graph.Node) bool {
			if int(x) == len(e) {
				return yield(e)
			}
			for v := range f.N() {
				e[x] = v
				if used[v] || !consistent(x) {
					continue
				}
				used[v] = true
				if !place(x + 1) {
					return false
				}
				used[v] = false
			}
			return true
		}
		place(0)
	}
}

// Plays yields p's finished run on f for each outcome of its coins and of its
// uniform fresh vertices, with the inverse of that outcome's probability.
func Plays(f graph.Function, p competitor.Policy) iter.Seq2[*competitor.Run, uint64] {
	return func(yield func(*competitor.Run, uint64) bool) {
		var run competitor.Run
		for branch := range Branches() {
			run.Reset(f, nil)
			for n := f.N(); !run.Halted(n); {
				if op := p.Next(&run.Transcript, n, branch); op == competitor.Fresh {
					run.Start(run.Seen.Unseen(branch.Pick(n - uint64(run.Placeholders()))))
				} else {
					run.Do(op)
				}
			}
			if !yield(&run, branch.Odds()) {
				return
			}
		}
	}
}
