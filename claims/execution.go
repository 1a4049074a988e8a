package claims

import (
	"fmt"
	"iter"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// execution is a run of all-scales that a claim advances round by round.
type execution struct {
	memory *graph.Explored
	answer allscales.Answer
	rounds uint64
	ended  bool

	walkers *allscales.Walkers // the real isolated epoch, stepped directly
	resume  func() (struct{}, bool)

	// Seen from outside, when resume is set.
	f        graph.Function
	first    int
	ordering func() graph.Stream
	pause    func(struct{}) bool
	queries  uint64 // calls of f, with repeats
	stopped  bool
	deadline uint64 // of queries
}

// round runs one more round.
func (e *execution) round() {
	e.rounds++
	if e.walkers != nil {
		e.answer = e.walkers.Round()
		e.ended = e.answer.Outcome != allscales.Stopped
		return
	}
	e.deadline = e.queries + maxRoundQueries
	_, running := e.resume()
	e.ended = !running
}

// upTo runs until the given round has ended, or the run has.
func (e *execution) upTo(round uint64) *execution {
	for !e.ended && e.rounds < round {
		e.round()
	}
	return e
}

// until runs until done reports true, but not past the given round, and reports
// whether it did.
func (e *execution) until(done func() bool, round uint64) bool {
	for !done() {
		if e.ended || e.rounds >= round {
			return false
		}
		e.round()
	}
	return true
}

func (e *execution) reported() bool { return e.answer.Outcome == allscales.Collision }

// longEpoch stands for an epoch that outlasts any claim.
const longEpoch = 30

// isolated starts the isolated epoch on r.
func (tr *Trial) isolated(f graph.Function, r graph.Stream) *execution {
	if tr.claim.core.AllScales != nil {
		return tr.execute(f, longEpoch, func() graph.Stream { return r })
	}
	tr.walkers.Start(f)
	tr.walkers.Epoch(r)
	e := &tr.epoch
	e.memory, e.walkers, e.answer, e.rounds, e.ended = &tr.walkers.Memory, &tr.walkers, allscales.Answer{}, 0, false
	return e
}

// race starts the isolated epoch on R, for a claim that never runs it past a
// deadline and holds as soon as a collision is in the memory. If orEdges is set,
// it also holds once all the competitor's edges are. A lazy search may then stop
// in the middle of that round, and merge all answers that collide.
func (tr *Trial) race(orEdges bool) *execution {
	if tr.world != nil {
		tr.orEdges, tr.world.Collides, tr.world.Settled = orEdges, tr.entered, tr.won
	}
	return tr.isolated(tr.F, tr.R())
}

func (tr *Trial) raceWon() bool {
	memory := &tr.walkers.Memory
	if _, found := memory.Witness(); found || !tr.orEdges {
		return found
	}
	for i := len(tr.run.Steps) - 1; i >= 0; i-- {
		if !memory.Knows(tr.run.Seen.Source(i)) {
			return false
		}
	}
	return true
}

// Isolated runs the isolated epoch on R for at most the given number of rounds.
// It returns the answer and the rounds used.
func (tr *Trial) Isolated(rounds uint64) (answer allscales.Answer, used uint64) {
	tr.need(tr.claim.Domain != generators.Roots, "R past its first t positions")
	e := tr.isolated(tr.F, tr.R()).upTo(rounds)
	return e.answer, e.rounds
}

// execute starts the implementation under test as a coroutine, and watches it
// only through its queries and its calls of the driver.
func (tr *Trial) execute(f graph.Function, firstEpoch int, ordering func() graph.Stream) *execution {
	e := &execution{memory: new(graph.Explored), f: f, first: firstEpoch, ordering: ordering, deadline: maxRoundQueries}
	resume, stop := iter.Pull(func(pause func(struct{}) bool) {
		e.pause = pause
		e.answer = tr.claim.core.allScales().Run(e, e)
	})
	tr.cleanups = append(tr.cleanups, stop)
	_, running := resume()
	e.resume, e.ended = resume, !running
	return e
}

// maxRoundQueries stops an implementation that never ends its round.
const maxRoundQueries = 1 << 20

func (e *execution) N() uint64 { return e.f.N() }

func (e *execution) At(v graph.Vertex) graph.Vertex {
	if e.queries++; v >= e.f.N() || e.queries > e.deadline {
		panic(trialError{fmt.Errorf("the implementation queried %d, which is not a vertex or is past %d queries in one round", v, maxRoundQueries)})
	}
	w := e.f.At(v)
	if !e.memory.Knows(v) {
		e.memory.Link(e.memory.Add(v), e.memory.Add(w))
	}
	return w
}

func (e *execution) FirstEpoch() int        { return e.first }
func (e *execution) Ordering() graph.Stream { return e.ordering() }

func (e *execution) Round() bool {
	if e.stopped {
		panic(trialError{fmt.Errorf("the implementation went on after Round returned false")})
	}
	e.stopped = !e.pause(struct{}{})
	return !e.stopped
}

// ordering returns the ordering of the given epoch in a whole run of the case: R
// for the first, and seeded ones after it.
func (tr *Trial) ordering(epoch uint64) graph.Stream {
	if epoch == 1 {
		return tr.R()
	}
	return graph.NewShuffle(tr.N(), graph.Seeded(tr.Seed^graph.Mix(tr.R().Root(0)<<20^tr.R().Root(1)), epoch))
}

// wholeRun starts Algorithm 1 on those orderings.
func (tr *Trial) wholeRun() *execution {
	var epoch uint64
	return tr.execute(tr.F, 1, func() graph.Stream {
		epoch++
		return tr.ordering(epoch)
	})
}
