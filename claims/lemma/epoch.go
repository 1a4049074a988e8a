package lemma

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Epoch is the isolated epoch of a case: the walkers on R, from an empty memory.
// Each of its methods starts it afresh.
type Epoch struct{ tr *Trial }

// Epoch returns the isolated epoch.
func (tr *Trial) Epoch() Epoch { return Epoch{tr} }

// The left sides of the comparisons below. A report draws the epoch up to the
// deadline if it finds one of them.
const (
	ArrivalRound = "round of arrival"
	reportRound  = "round of the report"
)

// ReportsBy judges whether the epoch has reported a collision by the end of round
// ⌊deadline⌋. The name is that of the deadline.
func (e Epoch) ReportsBy(name string, deadline number.Number) Outcome {
	run := e.startRace(nil, deadline.Count())
	if !e.meets(run, run.reported, deadline) {
		return e.late(run, run.reported, reportRound, deadline)
	}
	return AtMost(reportRound, number.Int(run.rounds), name, deadline)
}

// KnowsBy judges whether, by the end of round ⌊deadline⌋, the edge out of v is in
// the memory or a collision has been reported.
func (e Epoch) KnowsBy(v graph.Vertex, name string, deadline number.Number) Outcome {
	run := e.startRace([]graph.Vertex{v}, deadline.Count())
	arrived := func() bool { return run.reported() || run.memory.Knows(v) }
	if !e.meets(run, arrived, deadline) {
		return e.late(run, arrived, ArrivalRound, deadline).At(v)
	}
	return AtMost(ArrivalRound, number.Int(run.rounds), name, deadline)
}

// KnowsEachEdgeBy is [Epoch.KnowsBy] for each edge of the competitor. The deadline
// of an edge is factor times the number of the query that found it.
func (e Epoch) KnowsEachEdgeBy(name string, factor number.Number) Outcome {
	tr := e.tr
	tr.Competitor() // it refuses a domain that has none
	first := 0
	if tr.settles {
		first = len(tr.Queries) - 1 // each earlier edge is the last of another opening
	}
	run := e.startRace(tr.Queries[first:], factor.Mul(number.Int(len(tr.Queries))).Count())
	var worstRound, worstTime uint64 = 0, 1
	for i := first; i < len(tr.Queries); i++ {
		edge, time := tr.Queries[i], uint64(i+1)
		deadline := factor.Mul(number.Int(time))
		arrived := func() bool { return run.reported() || run.memory.Knows(edge) }
		if !e.meets(run, arrived, deadline) {
			return e.late(run, arrived, ArrivalRound, deadline).At(edge).
				Because("the edge of query %d is not in memory by its deadline, and no collision has been reported", time)
		}
		if run.rounds*worstTime > worstRound*time {
			worstRound, worstTime = run.rounds, time
		}
	}
	return AtMost(ArrivalRound, number.Int(worstRound), name, factor.Mul(number.Int(worstTime)))
}

// On starts the isolated epoch on an ordering, to be run round by round.
func (e Epoch) On(r graph.Stream) *Execution {
	e.tr.need(!e.tr.reach.AnyN, "the epoch's own answer, which depends on n; give it a deadline in a check for every n")
	return e.start(e.tr.F, r)
}

// Isolated runs the isolated epoch on R for at most the given number of rounds.
// It returns the answer and the rounds used.
func (tr *Trial) Isolated(rounds uint64) (answer allscales.Answer, used uint64) {
	tr.need(tr.claim.Domain != generators.Roots, pastT)
	run := tr.Epoch().On(tr.R()).UpTo(rounds)
	return run.answer, run.rounds
}

// LongEpoch is the number of an epoch that outlasts any claim.
const LongEpoch = 30

func (e Epoch) start(f graph.Function, r graph.Stream) *Execution {
	return e.startOn(&e.tr.storage.walkers, &e.tr.storage.epoch, f, r)
}

// startOn starts the epoch in the given storage.
func (e Epoch) startOn(walkers *allscales.Walkers, run *Execution, f graph.Function, r graph.Stream) *Execution {
	tr := e.tr
	if all := tr.claim.core.AllScales; all != nil {
		return tr.Execute(all, f, LongEpoch, func() graph.Stream { return r })
	}
	walkers.Start(f)
	walkers.Epoch(r)
	*run = Execution{memory: &walkers.Memory, walkers: walkers}
	return run
}

// roundWork is the work of one round of the walkers.
const roundWork = 32

// countManyWalkers adds to that, if a definition of the caps has kept more walkers apart than the
// paper has.
func (tr *Trial) countManyWalkers(fromRound, toRound uint64) {
	if tr.claim.variant.AllScales.CapRule != nil && toRound > max(fromRound, roundWork) {
		walkers := uint64(tr.Variant().AllScales.TopScale(min(toRound, tr.function().N())))
		tr.meter.Count((max(walkers, roundWork) - roundWork) * (toRound - fromRound))
	}
}

// meets runs the epoch until done, but not past the deadline.
func (e Epoch) meets(run *Execution, done func() bool, deadline number.Number) bool {
	last := deadline.Count()
	e.tr.checkHorizon(last)
	before := run.rounds
	met := run.until(done, last)
	e.tr.meter.Count(roundWork * (run.rounds - before))
	e.tr.countManyWalkers(before, run.rounds)
	return met
}

func (tr *Trial) checkHorizon(last uint64) {
	if tr.reach.AnyN && last > tr.reach.Horizon {
		panic(trialError{fmt.Errorf("the claim's deadline of %d rounds is past its Horizon of %d", last, tr.reach.Horizon)})
	}
}

// late is the outcome for an event that missed its deadline. It runs on to see
// how late the event is, except in a lazy search, where that would branch.
func (e Epoch) late(run *Execution, done func() bool, name string, deadline number.Number) Outcome {
	tr := e.tr
	last := deadline.Count()
	if _, exact := deadline.Floor().Exact(); !exact {
		return Compare("deadline", deadline.Floor(), Equal, "a whole number", deadline.Floor())
	}
	const patience, spareRounds = 4, 64
	if tr.world == nil && run.until(done, patience*min(last+tr.T, 1<<60)+spareRounds) {
		return AtMost(name, number.Int(run.rounds), "deadline", number.Int(last))
	}
	return AtMost(name+", at the earliest", number.Int(max(run.rounds, last)+1), "deadline", number.Int(last))
}
