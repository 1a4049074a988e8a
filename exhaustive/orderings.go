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

// Embeddings yields E_H in lexicographic order: each injective map from the placeholders
// of h to the vertices of f that respects the edges of h. It never runs a competitor.
// The slice is overwritten at each step.
func Embeddings(f graph.Function, h *competitor.Transcript) iter.Seq[[]graph.Vertex] {
	return func(yield func([]graph.Vertex) bool) {
		p := placing{f: graph.Tabulate(f), e: make([]graph.Vertex, h.Placeholders()), used: make([]bool, f.N()), yield: yield}
		p.place(h.Steps, 0)
	}
}

// placing is a partial embedding.
type placing struct {
	f     graph.Table
	e     []graph.Vertex
	used  []bool
	yield func([]graph.Vertex) bool
}

// place extends an embedding of so many placeholders to the edges that are left. The first of
// those leaves a root, which is tried at each vertex.
func (p *placing) place(edges []competitor.Step, placed graph.Node) (more bool) {
	if len(edges) == 0 {
		return p.yield(p.e)
	}
	for v := range p.f.N() {
		if p.used[v] {
			continue
		}
		p.e[placed], p.used[v] = v, true
		left, last, fits := p.follow(edges, placed)
		if fits && !p.place(left, last+1) {
			return false
		}
		for _, w := range p.e[placed : last+1] {
			p.used[w] = false
		}
	}
	return true
}

// follow places the answers up to the next root, as f leaves them no choice.
func (p *placing) follow(edges []competitor.Step, last graph.Node) (left []competitor.Step, _ graph.Node, fits bool) {
	for ; len(edges) > 0 && edges[0].From <= last; edges = edges[1:] {
		switch answer := p.f[p.e[edges[0].From]]; {
		case edges[0].New && !p.used[answer]:
			last++
			p.e[last], p.used[answer] = answer, true
		case edges[0].New || answer != p.e[edges[0].To]:
			return nil, last, false
		}
	}
	return edges, last, true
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
