package eval

import (
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// View is the case as one use of a word sees it. Inside Pr or E, that has another R.
type View struct {
	*State
	use *tree.Expr
}

// Refuse ends the run, since the word was given something else than it needs.
func (in View) Refuse(needs string, got int64) {
	in.Trial.Abort("%s needs %s, not %d; guard it with a premise,", printer.Text(in.use), needs, got)
}

// Step returns v +_f steps. It goes round a cycle only once, however many steps are asked.
func (s *State) Step(v graph.Vertex, steps uint64) graph.Vertex {
	if s.shortcuts != nil {
		return s.shortcuts.Step(v, steps)
	}
	const short = 1 << 10
	if steps > short && graph.RhoUpTo(s, v, steps) < steps {
		rho, sigma := graph.Walk(s, v)
		steps = sigma + (steps-sigma)%(rho-sigma)
	}
	return graph.Step(s, v, steps)
}

// Walk returns ρ(v) and σ(v).
func (s *State) Walk(v graph.Vertex) (rho, sigma uint64) {
	if s.shortcuts != nil {
		return s.shortcuts.Walk(v)
	}
	return graph.Walk(s, v)
}

// RhoUpTo returns ρ(v) or the limit, whichever is less.
func (s *State) RhoUpTo(v graph.Vertex, limit uint64) uint64 {
	if s.shortcuts == nil {
		return graph.RhoUpTo(s, v, limit)
	}
	rho, _ := s.shortcuts.Walk(v)
	return min(rho, limit)
}
