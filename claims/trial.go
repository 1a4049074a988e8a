package claims

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Trial is one case as a claim sees it. Its methods run the core on the case.
// Do not keep a Trial, or what it returns, after the call that was given it.
type Trial struct {
	Case

	ctx   context.Context
	claim *Claim
	r     graph.Stream
	run   *competitor.Run
	lazy
	facts facts
	sampler
	doubt  string // why a hypothesis or a value could not be decided
	partly string // what the conclusion left out
	parts  []Outcome
	work   uint64 // roughly, evaluations of f; it bounds shrinking
	polls  uint
	// lastLook is where judge gives up on sampled values.
	lastLook int

	// Storage that outlives the case.
	ownRun   competitor.Run
	checker  boxes.Checker
	walkers  allscales.Walkers
	epoch    Execution
	race     race
	cleanups []func()
}

// trialError is a panic with an error of the user's, which needs no stack.
type trialError struct{ error }

func newTrial(ctx context.Context, c *Claim) *Trial {
	tr := &Trial{ctx: ctx, claim: c, lastLook: looks - 1}
	tr.race.start(&tr.walkers.Memory)
	return tr
}

// load starts on a case with a new function.
func (tr *Trial) load(c Case) {
	tr.facts = facts{}
	tr.reload(c)
}

// reload starts on another case with the same function.
func (tr *Trial) reload(c Case) {
	tr.Case, tr.r, tr.run = c, nil, nil
	tr.sampler, tr.lazy = sampler{}, lazy{}
}

// Try judges one case. A panic or an invalid case is an error.
func (c Claim) Try(x Case) (Outcome, error) { return newTrial(context.Background(), &c).try(x) }

func (tr *Trial) try(x Case) (out Outcome, err error) {
	if err := errors.Join(tr.claim.validate(), x.Validate(tr.claim.Domain)); err != nil {
		return out, err
	}
	defer tr.recoverInto(&err)
	tr.load(x)
	return tr.judge(), nil
}

// recoverInto turns a panic into an error that names the case.
func (tr *Trial) recoverInto(err *error) {
	switch r := recover().(type) {
	case nil:
	case unitError:
		*err = r.error
	case trialError:
		*err = fmt.Errorf("%s: %w at %s", tr.claim.Name, r.error, tr.describe())
	default:
		*err = fmt.Errorf("%s: panic at %s: %v%s\n%s", tr.claim.Name, tr.describe(), r, tr.likelyCause(), debug.Stack())
	}
	tr.cleanUp()
}

func (tr *Trial) describe() string {
	if tr.F == nil {
		return "the start"
	}
	return summarize(tr.concrete()).Where()
}

func (tr *Trial) cleanUp() {
	for _, stop := range tr.cleanups {
		stop()
	}
	tr.cleanups = tr.cleanups[:0]
}

// poll ends a long computation when the run is stopped.
func (tr *Trial) poll() {
	if tr.polls++; tr.polls%16 == 0 && tr.ctx.Err() != nil {
		panic(trialError{tr.ctx.Err()})
	}
}

// Spend accounts for about this many evaluations of f. Call it in long loops: it
// bounds shrinking, and ends the case when the run is stopped.
func (tr *Trial) Spend(work uint64) {
	tr.work += work
	tr.poll()
}

// judge tests the hypotheses and then the conclusion. While sampled values leave
// that undecided, it looks again with more samples.
func (tr *Trial) judge() Outcome {
	for tr.look = 0; ; tr.look++ {
		tr.doubt, tr.refinable = "", false
		tr.partly, tr.parts = "", tr.parts[:0]
		out := tr.hypotheses()
		if out.Status == Holds {
			out = tr.conclude()
		}
		if out.Status != Undecided || !tr.refinable || tr.look == tr.lastLook {
			return out
		}
	}
}

func (tr *Trial) hypotheses() Outcome {
	switch limit := tr.claim.Computable; {
	case limit.N > 0 && tr.function().N() > limit.N:
		return tr.Undecided("this can be computed for n ≤ %d", limit.N)
	case limit.T > 0 && tr.T > limit.T:
		return tr.Undecided("this can be computed for t ≤ %d", limit.T)
	}
	doubt := ""
	for i := range tr.claim.Hypotheses {
		h := &tr.claim.Hypotheses[i]
		if h.Holds == nil {
			continue
		}
		tr.doubt = ""
		if holds := h.Holds(tr); tr.doubt != "" {
			doubt = tr.doubt
		} else if !holds {
			return Premise(h.Name)
		}
	}
	if tr.doubt = ""; doubt != "" {
		return Outcome{Status: Undecided, Why: doubt}
	}
	return Outcome{Status: Holds}
}

func (tr *Trial) conclude() Outcome {
	tr.resetParts()
	out := tr.claim.Conclusion(tr)
	tr.cleanUp()
	switch {
	case out.Status < Holds || out.Status > Undecided:
		panic(trialError{errors.New("the conclusion returned an empty Outcome")})
	case tr.doubt != "":
		out.Status, out.Why = Undecided, tr.doubt
	case out.Status == Undecided && out.Why == "":
		out.Why = overlap
	}
	return out
}

const overlap = "an interval contains the bound"

// Sure turns an outcome into a truth value, for use in a hypothesis or a premise.
// If the outcome is undecided, so is the case.
func (tr *Trial) Sure(o Outcome) bool {
	if o.Status == Undecided && tr.doubt == "" {
		tr.doubt = overlap
	}
	return o.Status == Holds
}

// Partly records that the conclusion tests only some of this case, and says what.
// The result shows that note, and such a case verifies nothing.
func (tr *Trial) Partly(what string) { tr.partly = what }

// Undecided leaves the case undecided, whatever the hypothesis or the conclusion
// that calls it goes on to return. It is the way to say that a case is too large.
// Such a case is not vacuous, or a range that held only where it was cheap would
// count as verified.
func (tr *Trial) Undecided(format string, args ...any) Outcome {
	tr.doubt = fmt.Sprintf(format, args...)
	return Outcome{Status: Undecided, Why: tr.doubt}
}

// outOfReach is Undecided for a value.
func (tr *Trial) outOfReach(format string, args ...any) number.Number {
	tr.Undecided(format, args...)
	return number.Unknown()
}

// N returns the number of vertices.
func (tr *Trial) N() uint64 { return tr.F.N() }

// Const returns the value of one of the claim's constants.
func (tr *Trial) Const(name string) number.Number { return tr.claim.constant(name) }

// Assumes reports whether a hypothesis of the claim is in force.
func (tr *Trial) Assumes(name string) bool {
	if slices.Contains(tr.claim.change.Drop, name) {
		return false
	}
	if !slices.ContainsFunc(tr.claim.Hypotheses, func(h Hypothesis) bool { return h.Name == name }) {
		panic(trialError{Unknown("hypothesis", name, tr.claim.HypothesisNames())})
	}
	return true
}

// need refuses a part of the case that the engines do not vary, since a claim
// that read it would be verified for one value only.
func (tr *Trial) need(has bool, part string) {
	if !has {
		panic(trialError{fmt.Errorf("the claim reads what its domain does not have: %s", part)})
	}
}

// R returns the ordering. In the domain Roots it has only the first t positions.
func (tr *Trial) R() graph.Stream {
	if tr.claim.Domain == generators.Roots {
		return firstRoots{tr}
	}
	return tr.stream()
}

func (tr *Trial) stream() graph.Stream {
	if tr.r == nil {
		tr.need(tr.claim.Domain.HasStream(), "R")
		tr.r = tr.Case.R()
	}
	return tr.r
}

const pastT = "R past its first t positions, which the domain Orderings or Runs has"

type firstRoots struct{ tr *Trial }

func (r firstRoots) Root(j uint64) graph.Vertex {
	r.tr.need(j < r.tr.T, pastT)
	return r.tr.stream().Root(j)
}

const stepwiseReads = "a Stepwise claim must read R through Trial.R, not the field Stream, and f by walking from its roots"

// likelyCause names the condition of a reduction that a panic may have come from.
func (tr *Trial) likelyCause() string {
	switch {
	case tr.world != nil:
		return "; " + stepwiseReads
	case tr.claim.Domain == generators.Roots:
		return "; a claim in the domain Roots must not read " + pastT
	}
	return ""
}

func (tr *Trial) budget() uint64 {
	tr.need(tr.claim.Domain.HasBudget(), "t")
	return tr.T
}

// Competitor returns the competitor after its queries.
func (tr *Trial) Competitor() *competitor.Run {
	if tr.run == nil {
		tr.need(len(tr.Queries) > 0, "a competitor")
		tr.ownRun.Reset(tr.F, tr.R())
		if err := tr.ownRun.Replay(tr.Queries); err != nil {
			panic(trialError{err})
		}
		tr.run = &tr.ownRun
	}
	return tr.run
}

// Good reports whether the good event G holds.
func (tr *Trial) Good() bool { return tr.good(tr.function(), tr.stream()) }

func (tr *Trial) good(f graph.Function, r graph.Stream) bool {
	if tr.claim.core.Good != nil {
		return tr.claim.core.Good(f, r, tr.budget())
	}
	_, breached := tr.checker.Breach(f, r, tr.budget())
	return !breached
}

// Boxes returns B_0..B_I.
func (tr *Trial) Boxes() boxes.Boxes {
	return tr.claim.core.boxes(tr.function(), tr.stream(), tr.budget())
}
