package lemma

import (
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Arrivals tells when edges reach the memory of one isolated epoch, which it runs
// only as far as it is asked. The zero value is ready for [Arrivals.Start].
type Arrivals struct {
	tr      *Trial
	walkers allscales.Walkers
	run     *Execution
	rounds  map[graph.Vertex]uint64 // by the source of the edge
}

// Start begins the epoch on an ordering, and keeps the storage of any earlier one.
func (a *Arrivals) Start(tr *Trial, r graph.Stream) {
	_, cutOff := r.(firstRoots)
	tr.need(!cutOff, pastT)
	if a.rounds == nil {
		a.rounds = map[graph.Vertex]uint64{}
	}
	clear(a.rounds)
	a.tr, a.walkers.Variant = tr, tr.Variant().AllScales
	a.run = tr.Epoch().startOn(&a.walkers, new(Execution), tr.function(), r)
}

// By returns the first round by whose end the edge out of v is in the memory or a
// collision has been reported, if that is at most the given round.
func (a *Arrivals) By(v graph.Vertex, last uint64) (round uint64, arrived bool) {
	a.tr.checkHorizon(last)
	run, before := a.run, a.run.rounds
	for a.rounds[v] == 0 && !run.ended && run.rounds < last {
		run.Step()
		for i := len(a.rounds); i < run.memory.Edges(); i++ {
			a.rounds[run.memory.Source(i)] = run.rounds
		}
	}
	a.tr.countManyWalkers(before, run.rounds)
	round = a.rounds[v]
	if round == 0 && run.reported() {
		round = run.rounds
	}
	return round, round > 0 && round <= last
}

// Rounds returns how many rounds have run.
func (a *Arrivals) Rounds() uint64 { return a.run.rounds }
