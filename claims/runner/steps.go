package runner

import (
	"cmp"
	"context"
	"errors"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// A step that is checked along with its claim gets the claim's options, but waits for
// every claim, and has a fixed amount of work under each engine. The levels of an engine
// are then one unit, so that the work runs out at the same case whatever the workers.

const (
	// A step has this work under each engine, under a second's worth. To enumerate the range
	// that was chosen for it as it stands, it has more. Effort multiplies both.
	stepWork, ownRangeWork = 1 << 26, 1 << 30
	// stepCaseWork stands for the making of a case, which no claim accounts for.
	stepCaseWork = 1 << 7
	// stepRank comes after that of any claim's level.
	stepRank = 1 << 32
)

// stepPlanner returns the planner of a step. Its number counts the claims and steps before it.
func stepPlanner(step *lemma.Claim, o Options, split, number int) *planner {
	if split < boundedSteps {
		return newPlanner(step, &Options{Seed: o.Seed, Unshrunk: o.Unshrunk, Shard: o.Shard, Shards: o.Shards}, split, true)
	}
	own := o
	own.Clip, own.Effort = true, 0
	p := newPlanner(step, &own, split, true)
	p.firstShard, p.stepEffort = number, uint64(max(1, o.Effort))
	if o.AllN {
		_, refused := p.allNLevels()
		p.options.AllN = refused == nil
	}
	return p
}

func (p *planner) isBounded() bool { return p.stepEffort > 0 && !p.claim.IsArithmetic() }

// narrowed reports whether the options leave out cases that a step would get without them.
func (p *planner) narrowed() bool {
	o, usual := p.options, p.defaultN()
	if p.claim.IsArithmetic() {
		usual = graph.MaxN
	}
	bothEngines := o.Engine == "" || o.Engine == Exhaustive && p.claim.IsArithmetic()
	return !bothEngines || len(o.Functions) > 0 || o.MaxT > 0 || cmp.Or(o.MaxN, usual) < usual
}

var errOutOfWork = errors.New("the work of a step is used up")

// allowance is a context that also ends when its unit has done so much work. A unit that
// has found a counterexample goes on to shrink it.
type allowance struct {
	context.Context
	unit        *unit
	work, spent uint64
	cases       uint64 // those of earlier levels
}

func (a *allowance) Err() error {
	u := a.unit
	if u.found == nil && a.spent+u.judge.Work()+stepCaseWork*(a.cases+u.tally.Cases) > a.work {
		return errOutOfWork
	}
	return a.Context.Err()
}

// stepTally is what the one unit of a step says beside its cases.
type stepTally struct {
	// Held counts the levels within it that held.
	Held int `json:"held,omitempty"`
	// Stopped says why the rest were not done, if no counterexample is the reason.
	Stopped string `json:"stopped,omitempty"`
}

// inOneUnit returns a level that does the given ones in turn, as far as the work goes. Its
// tally has the cases through the last level that closes a range, or all if none does.
func (p *planner) inOneUnit(levels []*level) []*level {
	if len(levels) == 0 || !p.isBounded() {
		return levels
	}
	enumerates := levels[len(levels)-1].closes
	whole := &plan{units: 1, work: func(u *unit) error {
		var kept, open tally
		defer func() { u.index, u.tally = 0, kept }()
		allowed := &allowance{Context: u.ctx, unit: u}
		for i, l := range levels {
			allowed.work = p.workThrough(l) * p.stepEffort
			err := u.doLevel(l, allowed)
			if !l.audit {
				open.merge(&u.tally, true)
			}
			if held := err == nil && u.found == nil; held && l.closes || !enumerates {
				kept.merge(&open, true)
				open, kept.Step.Held = tally{}, i+1
			}
			if errors.Is(err, errOutOfWork) {
				kept.Step.Stopped = errOutOfWork.Error()
				return nil
			} else if cause, ok := errors.AsType[gaveUp](err); ok {
				kept.Step.Stopped = cause.Error()
				return nil
			} else if err != nil || u.found != nil {
				return err
			}
		}
		return nil
	}}
	return []*level{{within: levels, plan: func(context.Context) (*plan, error) { return whole, nil }}}
}

// workThrough returns the work that a step may have done by the end of a level.
func (p *planner) workThrough(l *level) uint64 {
	o := p.options
	if l.n > 0 && l.n <= p.defaultN() && !p.changed && !o.AllN && len(o.Functions) == 0 {
		return ownRangeWork
	}
	return stepWork
}

// doLevel does each unit of l, and leaves their tally in u.
func (u *unit) doLevel(l *level, allowed *allowance) error {
	u.tally = tally{}
	defer func() { allowed.cases += u.tally.Cases }()
	p, err := l.plan(u.ctx)
	for i := 0; err == nil && u.found == nil && i < p.units; i++ {
		u.index, u.sameFunction = i, false
		err = u.do(allowed, p)
		allowed.spent += u.judge.Work()
	}
	return err
}

// boundedRange is the range that the one unit of a step completed.
func (tk *track) boundedRange() (Range, tally) {
	l := tk.levels[0]
	t := l.Tally
	if tk.Found != nil {
		t = tk.Found.Tally
	}
	var rg Range
	if held := t.Step.Held; held > 0 && held <= len(l.within) {
		rg = tk.rangeThrough(l.within[held-1])
	}
	return t.fill(rg), t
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
