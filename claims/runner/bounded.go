package runner

import (
	"cmp"
	"context"
	"errors"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// Some enumeration has a fixed amount of work: that of a step which is checked along with its
// claim, and that which goes on past a claim's own range. Its levels are then one unit, so
// that the work runs out at the same case whatever the workers.

// stepPlanner returns the planner of a step. Its number counts the claims and steps before it.
func stepPlanner(step *lemma.Claim, o Options, split, number int) *planner {
	if split < boundedSteps {
		return newPlanner(step, &Options{Seed: o.Seed, Unshrunk: o.Unshrunk, Shard: o.Shard, Shards: o.Shards}, split, true)
	}
	own := o
	own.Clip = true
	p := newPlanner(step, &own, split, true)
	p.firstShard = number
	if p.options.AllN {
		p.options.AllN = p.refuseAllN() == nil
	}
	return p
}

// isBounded reports whether this is a step with a fixed amount of work.
func (p *planner) isBounded() bool { return p.isStep && p.split >= boundedSteps }

// narrowed reports whether the options leave out cases that a step would get without them.
func (p *planner) narrowed() bool {
	o, usual := p.options, p.defaultN()
	if p.claim.IsArithmetic() {
		usual = graph.MaxN
	}
	bothEngines := o.Engine == "" || o.Engine == Exhaustive && p.claim.IsArithmetic()
	return !bothEngines || len(o.Functions) > 0 || o.MaxT > 0 || cmp.Or(o.MaxN, usual) < usual
}

var errOutOfWork = errors.New("a step gets only a few seconds of work")

// allowance is a context that also ends when its unit has done so much work. A unit that
// has found a counterexample goes on to shrink it.
type allowance struct {
	context.Context
	unit        *unit
	work, spent uint64
	cases       uint64 // those of earlier levels
	// exact has it end at a case that is undecided.
	exact bool
}

func (a *allowance) Err() error {
	u := a.unit
	used := a.spent + u.judge.Work() + tuning.StepCaseWork*(a.cases+u.tally.Cases)
	if u.found == nil && (used > a.work || a.exact && len(u.tally.Undecided) > 0) {
		return errOutOfWork
	}
	return a.Context.Err()
}

// stepTally is what such a unit says beside its cases.
type stepTally struct {
	// Held counts the levels within it that held.
	Held int `json:"held,omitempty"`
	// Stopped says why the rest were not done, if no counterexample is the reason.
	Stopped string `json:"stopped,omitempty"`
}

// inOneUnit has a level do those within it in turn, as far as the work goes. Its tally has
// the cases through the last one that closes a range, or all if none does.
func inOneUnit(whole *level) *level {
	enumerates := whole.within[len(whole.within)-1].closes
	whole.divide = into(1, func(u *unit) error {
		var cases tallyToRange
		kept := &cases.closed
		defer func() { u.index, u.tally = 0, *kept }()
		allowed := &allowance{Context: u.ctx, unit: u, exact: whole.onward}
		for i, l := range whole.within {
			allowed.work = l.sharedWork
			err := u.doLevel(l, allowed)
			if err == nil && whole.onward && u.found == nil && len(u.tally.Undecided) > 0 {
				return nil
			}
			cases.add(l, &u.tally)
			if held := err == nil && u.found == nil; held && l.closes || !enumerates {
				cases.close()
				kept.Step.Held = i + 1
			}
			switch cause, givenUp := errors.AsType[gaveUp](err); {
			case whole.onward && (givenUp || errors.Is(err, errOutOfWork)):
				return nil // nothing was promised
			case givenUp:
				kept.Step.Stopped = cause.Error()
				return nil
			case errors.Is(err, errOutOfWork):
				kept.Step.Stopped = errOutOfWork.Error()
				return nil
			case err != nil || u.found != nil:
				return err
			}
		}
		return nil
	})
	return whole
}

// doLevel does each unit of l, and leaves their tally in u.
func (u *unit) doLevel(l *level, allowed *allowance) error {
	u.tally = tally{}
	defer func() { allowed.cases += u.tally.Cases }()
	j, err := l.divide(u.ctx)
	for i := 0; err == nil && u.found == nil && i < j.units; i++ {
		u.index, u.sameFunction = i, false
		err = u.do(allowed, j)
		allowed.spent += u.judge.Work()
	}
	return err
}

// allowForLimits keeps a step from failing the run for want of cases that it was not given.
func (r *Result) allowForLimits(p *planner, t *tallies) {
	if why := t.enumerated.Step.Stopped; why != "" {
		r.note("its enumeration ended early, since %s; to go further, check the step by its name", why)
	}
	stopped := t.enumerated.Step.Stopped != "" || t.sampled.Step.Stopped != "" && r.Verdict != lemma.Verified
	r.Partial = stopped || p.narrowed()
	switch {
	case p.narrowed() && (r.Verdict == lemma.Vacuous || t.all.Nonvacuous == 0):
		r.Verdict = lemma.Skipped
	case stopped && r.Verdict == lemma.Vacuous:
		r.Verdict = lemma.Inconclusive
	}
}
