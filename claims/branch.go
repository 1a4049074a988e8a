package claims

import (
	"errors"
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// lazy is the state of a Trial whose case is a branch of a lazy search.
type lazy struct {
	world *exhaustive.World
	// settles is set if the claim may stop the branching once a deadline is met.
	settles bool
	// anyN is set if the branch stands for other sizes too. The claim then has horizon.
	anyN    bool
	horizon uint64
}

// noStream stands in the field Stream of a branch, which has no list of R. None of
// its entries is a vertex, so a claim that reads them cannot pass unnoticed.
var noStream = slices.Repeat([]graph.Vertex{math.MaxUint64}, unboundedN)

// sizeless is f as a claim sees it in a search for every n.
type sizeless struct{ *exhaustive.World }

func (sizeless) N() uint64 {
	panic(trialError{errors.New("a claim that is checked for every n must not read n, nor run walkers of its own")})
}

// loadOpening starts on the branches below an opening.
func (tr *Trial) loadOpening(w *exhaustive.World, run *competitor.Run, t uint64, mode lazy) {
	tr.reload(Case{F: w, T: t, Stream: noStream[:w.N()], Queries: run.Queries()})
	tr.r, tr.run, tr.lazy = w, run, mode
	if tr.world = w; tr.anyN {
		tr.F = sizeless{w}
	}
}

// function returns f for the core's use.
func (tr *Trial) function() graph.Function {
	if tr.world != nil {
		return tr.world
	}
	return tr.F
}

// concrete returns the case, completed if it is a branch of a lazy search.
func (tr *Trial) concrete() Case {
	if tr.world == nil {
		return tr.Case
	}
	n := tr.world.N()
	if n == unboundedN {
		n = max(tr.world.Touched(), tr.horizon, tr.T, 2)
	}
	f, r := tr.world.Concrete(n)
	return Case{F: f, T: tr.T, Stream: r, Queries: tr.run.Queries()}
}

// judgeBranch tests the conclusion first. If it holds, it holds for every
// completion, and one completion is tested to count the branch as non-vacuous.
// If it fails, the hypotheses are decided in full, which branches further.
func (tr *Trial) judgeBranch() Outcome {
	w := tr.world
	tr.doubt, tr.partly = "", ""
	out := tr.conclude()
	w.Collides, w.Settled = nil, nil
	assumed := w.Frozen()
	if out.Status != Fails {
		w.Freeze()
	}
	if w.Impossible() {
		return Premise(GoodEvent().Name)
	}
	if out.Status == Unmet || out.Status == Undecided {
		return out
	}
	switch met := tr.hypotheses(); {
	case w.Impossible():
		return Premise(GoodEvent().Name)
	case met.Status == Holds:
		return out
	case out.Status == Fails && assumed:
		// Other completions were skipped on the promise that this could not happen.
		return Outcome{Status: Undecided, Why: "a branch failed after it was settled"}
	default:
		return met
	}
}
