package eval

import (
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// The competitor that a word speaks of: the case's own or the best one, now or one query earlier.

// madeRun is a run that is made when it is first read.
type madeRun struct {
	competitor.Run
	isMade bool
}

// queryWork is the work of making one query again.
const queryWork = 16

// Run returns the competitor at the moment of the word.
func (in View) Run() *competitor.Run {
	moment := in.use.Scope.Moment
	if moment.IsNow() {
		return in.Trial.Competitor()
	}
	o := in.ownOrdering()
	switch {
	case moment.IsBest && moment.IsBefore:
		return in.rewound(&o.beforeBest, in.best(&o.best))
	case moment.IsBest:
		return in.best(&o.best)
	}
	return in.rewound(&o.before, in.Trial.Competitor())
}

// rewound makes all queries of a run again, but the latest.
func (in View) rewound(run *madeRun, whole *competitor.Run) *competitor.Run {
	if !run.isMade {
		in.Spend(queryWork * uint64(len(whole.Steps)))
		run.Reset(in.Trial.F, in.stream())
		for _, step := range whole.Steps[:len(whole.Steps)-1] {
			run.Do(step.Op)
		}
		run.isMade = true
	}
	return &run.Run
}

// best runs the competitor with the best chance within t queries.
func (in View) best(run *madeRun) *competitor.Run {
	if run.isMade {
		return &run.Run
	}
	policy := in.bestPolicy()
	in.Spend(queryWork * in.Trial.T)
	run.Reset(in.Trial.F, in.stream())
	run.Play(policy, in.Trial.T)
	run.isMade = true
	return &run.Run
}

func (s *State) bestPolicy() competitor.Policy {
	if s.N() > exhaustive.MaxOptN {
		panic(halt{s.Trial.Undecided("the best competitor is known for n ≤ %d", exhaustive.MaxOptN)})
	}
	if s.policy == nil {
		s.Spend(queryWork * s.N() * s.N())
		s.policy = s.Trial.Game().PolicyWithin(s.Trial.T)
	}
	return s.policy
}
