package lemma

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// lazy is the state of a Trial whose case is a branch of a lazy search.
type lazy struct {
	world *exhaustive.World
	// settles is set if the claim may stop the branching once a deadline is met.
	settles bool
	reach   Reach
}

// noStream stands in the field Stream of a branch, which has no list of R. None of
// its entries is a vertex, so a claim that reads them cannot pass unnoticed.
var noStream = slices.Repeat([]graph.Vertex{math.MaxUint64}, exhaustive.MaxLazyN)

// sizeless is f as a claim sees it in a search for every n.
type sizeless struct{ *exhaustive.World }

func (sizeless) N() uint64 {
	panic(trialError{errors.New("a claim that is checked for every n must not read n, nor run walkers of its own")})
}

// maxTouched leaves the walkers room among the vertices of such a search.
const maxTouched = 256

func (s sizeless) At(v graph.Vertex) graph.Vertex {
	if s.Touched() > maxTouched {
		panic(trialError{fmt.Errorf("a claim that is checked for every n must not read over %d vertices, as this one does", maxTouched)})
	}
	return s.World.At(v)
}

// Reach says what a lazy search stands for.
//
// Deprecated: Only the engines need it.
type Reach struct {
	// AnyN is set if it stands for other sizes than its own. The claim may then not
	// read n, nor set a deadline past Horizon.
	AnyN    bool
	Horizon uint64
}

// LoadOpening starts on the branches below an opening, where w is the branch and
// run the competitor. Call [Judge.Decide] once for each branch.
func (j *Judge) LoadOpening(w *exhaustive.World, run *competitor.Run, t uint64, reach Reach) {
	j.Reload(Case{F: w, T: t, Stream: noStream[:w.N()]})
	tr := &j.tr
	tr.r = w
	if tr.claim.Domain == generators.Runs {
		tr.run, tr.Queries = run, run.Queries()
	}
	tr.lazy = lazy{world: w, settles: j.vouched, reach: reach}
	if reach.AnyN {
		tr.F = sizeless{w}
	}
}

// Branches reports whether the case is a branch of a lazy search. Each further read
// of f then multiplies the work, so a claim should read no more than decides it.
func (tr *Trial) Branches() bool { return tr.world != nil }

// function returns f for the core's use.
func (tr *Trial) function() graph.Function {
	if tr.world != nil {
		return tr.world
	}
	return tr.F
}

// Case returns the current case, completed if it is a branch of a lazy search.
func (j *Judge) Case() Case {
	tr := &j.tr
	if tr.world == nil {
		return tr.Case
	}
	n := tr.world.N()
	if tr.world.Unbounded() {
		n = max(tr.world.Touched(), tr.reach.Horizon, tr.T, 2)
	}
	f, r := tr.world.Concrete(n)
	return Case{F: f, T: tr.T, Stream: r, Queries: slices.Clone(tr.Queries)}
}

// decideBranch tests the conclusion first. If it holds, it holds for every
// completion, and one completion is tested to count the branch as non-vacuous.
// If it fails, the hypotheses are decided in full, which branches further.
func (j *Judge) decideBranch() (out Outcome) {
	w := j.tr.world
	j.tr.resetRemarks()
	defer j.excuseOutsideG(&out)
	if first := j.hypotheses(decidedFirst); first.Status != Holds {
		return first
	}
	out = j.conclude()
	w.Collides, w.Settled = nil, nil
	settled := w.Frozen()
	if out.Status != Fails {
		w.Freeze()
	}
	if w.Impossible() {
		return Premise(goodEventName)
	}
	if out.Status == Unmet || out.Status == Undecided {
		return out
	}
	switch met := j.hypotheses(decidedLast); {
	case w.Impossible():
		return Premise(goodEventName)
	case met.Status == Holds:
		return out
	case out.Status == Fails && settled:
		// Other completions were skipped on the promise that this could not happen.
		return Outcome{Status: Undecided, Why: "a branch failed after it was settled"}
	default:
		return met
	}
}

func decidedFirst(h *Hypothesis) bool { return h.First }

func decidedLast(h *Hypothesis) bool { return !h.First }

// excuseOutsideG drops an error, such as a division by zero, that came up where G
// fails. Any other engine would have tested G first.
func (j *Judge) excuseOutsideG(out *Outcome) {
	r := recover()
	if r == nil {
		return
	}
	w := j.tr.world
	w.Collides, w.Settled = nil, nil
	_, isError := r.(trialError)
	// A frozen branch stands for other completions than the one that G would read.
	outside := func() bool { return w.Impossible() || !w.Frozen() && (!j.tr.Good() || w.Impossible()) }
	if !isError || j.tr.meter.Context().Err() != nil || !j.tr.claim.AssumesGood() || !outside() {
		panic(r)
	}
	*out = Premise(goodEventName)
}
