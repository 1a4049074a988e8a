package lemma

import (
	"fmt"
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/work"
)

// Trial is one case as a claim sees it. Its methods run the core on the case.
// Do not keep a Trial, or what it returns, after the call that was given it.
type Trial struct {
	Case

	claim *Claim
	core  Core // the claim's, with the real parts filled in
	r     graph.Stream
	run   *competitor.Run

	lazy
	meter work.Meter
	remarks
	sampler    sampler
	quantities quantities
	storage    storage
	seal       *seal // the answer to sealOf
}

// remarks are what a hypothesis or a conclusion says beside its result.
type remarks struct {
	doubt   string // why the case cannot be decided
	gaveUp  bool   // for too much work
	partly  string // what the conclusion left out
	parts   []Outcome
	figures []Figure
}

// storage outlives the case, so that most cases allocate nothing.
type storage struct {
	run      competitor.Run
	checker  boxes.Checker
	walkers  allscales.Walkers
	epoch    Execution
	race     race
	cleanups []func()
}

func (s *storage) cleanUp() {
	for _, stop := range s.cleanups {
		stop()
	}
	s.cleanups = s.cleanups[:0]
}

// trialError is a panic with an error of the user's, which needs no stack.
type trialError struct{ error }

func (e trialError) Unwrap() error { return e.error }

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

const overlap = "an interval contains the bound"

// Sure turns an outcome into a truth value, for use in a hypothesis or a premise.
// If the outcome is undecided, so is the case.
func (tr *Trial) Sure(o Outcome) bool {
	if o.Status == Undecided && tr.doubt == "" {
		tr.doubt = overlap
	}
	return o.Status == Holds
}

// Undecided leaves the case undecided, whatever the hypothesis or the conclusion
// that calls it goes on to return. It is the way to say that a case is too large.
// Such a case is not vacuous, or a range that held only where it was cheap would
// count as verified.
func (tr *Trial) Undecided(format string, args ...any) Outcome {
	tr.doubt = fmt.Sprintf(format, args...)
	return Outcome{Status: Undecided, Why: tr.doubt}
}

// GiveUp is [Trial.Undecided] for a case that has used up the work allowed to it.
// Enumeration then stops, since larger cases would only take as long again.
func (tr *Trial) GiveUp(format string, args ...any) Outcome {
	tr.gaveUp = true
	return tr.Undecided(format, args...)
}

// Abort ends the claim with an error of its own making, such as a position that is
// out of range. It does not return.
func (tr *Trial) Abort(format string, args ...any) { panic(trialError{fmt.Errorf(format, args...)}) }

// outOfReach is Undecided for a value.
func (tr *Trial) outOfReach(format string, args ...any) number.Number {
	tr.Undecided(format, args...)
	return number.Unknown()
}

// Partly records that the conclusion tests only some of this case, and says what.
// The result shows that note, and such a case verifies nothing.
func (tr *Trial) Partly(what string) { tr.partly = what }

// Figure is a number that a claim has recorded.
type Figure struct {
	Name string `json:"name"`
	number.Value
	// Size is what figures are compared by.
	Size float64 `json:"size"`
}

// Record offers a figure. The result has the largest of each name among the cases
// that held, which tells a reader how hard the claim was tried.
func (tr *Trial) Record(name string, x number.Number) {
	if size := x.Float(); !math.IsNaN(size) {
		tr.figures = append(tr.figures, Figure{name, x.Value(), size})
	}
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

func (tr *Trial) budget() uint64 {
	tr.need(tr.claim.Domain.HasBudget(), "t")
	return tr.T
}

// Competitor returns the competitor after its queries.
func (tr *Trial) Competitor() *competitor.Run {
	if tr.run == nil {
		tr.need(len(tr.Queries) > 0, "a competitor")
		tr.storage.run.Reset(tr.F, tr.R())
		if err := tr.storage.run.Replay(tr.Queries); err != nil {
			panic(trialError{err})
		}
		tr.run = &tr.storage.run
	}
	return tr.run
}

// Core returns the core under test, with no nil field. It is for running a part on
// something other than the case itself.
func (tr *Trial) Core() Core { return tr.core }

// Good reports whether the good event G holds.
func (tr *Trial) Good() bool { return tr.core.Good(tr.function(), tr.stream(), tr.budget()) }

// Boxes returns B_0..B_I.
func (tr *Trial) Boxes() boxes.Boxes { return tr.core.Boxes(tr.function(), tr.stream(), tr.budget()) }
