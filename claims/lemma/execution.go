package lemma

import (
	"errors"
	"fmt"
	"iter"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Execution is a run of all-scales that a claim advances round by round.
type Execution struct {
	memory *graph.Explored
	answer allscales.Answer
	rounds uint64
	ended  bool

	// The real isolated epoch is stepped directly. Anything else is watched.
	walkers *allscales.Walkers
	watched *watcher
}

// Step runs one more round, unless the run has ended.
func (e *Execution) Step() {
	if e.ended {
		return
	}
	e.rounds++
	if e.walkers == nil {
		e.ended = !e.watched.step()
		return
	}
	e.answer = e.walkers.Round()
	e.ended = e.answer.Outcome != allscales.Stopped
}

// UpTo runs until the given round has ended, or the run has. It returns e.
func (e *Execution) UpTo(round uint64) *Execution {
	for !e.ended && e.rounds < round {
		e.Step()
	}
	return e
}

// Ended reports whether the run has given its answer.
func (e *Execution) Ended() bool { return e.ended }

// Answer returns what the run reported, once it has ended.
func (e *Execution) Answer() allscales.Answer { return e.answer }

// Rounds returns the number of rounds so far.
func (e *Execution) Rounds() uint64 { return e.rounds }

// Memory returns the edges queried so far.
func (e *Execution) Memory() *graph.Explored { return e.memory }

// Queries returns the number of calls of f so far, with any repeats.
func (e *Execution) Queries() uint64 {
	if e.watched != nil {
		return e.watched.queries
	}
	return uint64(e.memory.Edges())
}

func (e *Execution) reported() bool { return e.answer.Outcome == allscales.Collision }

// until runs until done reports true, but not past the given round, and reports
// whether it did.
func (e *Execution) until(done func() bool, round uint64) bool {
	for !done() {
		if e.ended || e.rounds >= round {
			return false
		}
		e.Step()
	}
	return true
}

// Execute starts an implementation of all-scales on f, at the given epoch. It runs
// as a coroutine, and is seen only through its queries and its calls of the driver.
func (tr *Trial) Execute(all allscales.Implementation, f graph.Function, firstEpoch int, ordering func() graph.Stream) *Execution {
	w := &watcher{f: f, first: firstEpoch, ordering: ordering, queryLimit: maxRoundQueries}
	e := &Execution{memory: &w.memory, watched: w}
	resume, stop := iter.Pull(func(pause func(struct{}) bool) {
		w.pause = pause
		e.answer = all.Run(w, w)
	})
	tr.storage.cleanups = append(tr.storage.cleanups, stop)
	w.resume = resume
	e.ended = !w.step() // up to its first call of Round
	return e
}

// maxRoundQueries stops an implementation that never ends its round.
const maxRoundQueries = 1 << 20

// watcher is the function and the driver that an implementation is given.
type watcher struct {
	f        graph.Function
	first    int
	ordering func() graph.Stream

	memory     graph.Explored
	queries    uint64
	queryLimit uint64

	pause   func(struct{}) bool
	resume  func() (struct{}, bool)
	stopped bool
}

// step lets the implementation run to its next call of Round, if it makes one.
func (w *watcher) step() (running bool) {
	w.queryLimit = w.queries + maxRoundQueries
	_, running = w.resume()
	return running
}

func (w *watcher) N() uint64 { return w.f.N() }

func (w *watcher) At(v graph.Vertex) graph.Vertex {
	w.queries++
	if v >= w.f.N() || w.queries > w.queryLimit {
		panic(trialError{fmt.Errorf("the implementation queried %d, which is not a vertex or is past %d queries in one round", v, maxRoundQueries)})
	}
	value := w.f.At(v)
	if !w.memory.Knows(v) {
		w.memory.Link(w.memory.Add(v), w.memory.Add(value))
	}
	return value
}

func (w *watcher) FirstEpoch() int { return w.first }

func (w *watcher) Ordering() graph.Stream { return w.ordering() }

func (w *watcher) Round() bool {
	if w.stopped {
		panic(trialError{errors.New("the implementation went on after Round returned false")})
	}
	w.stopped = !w.pause(struct{}{})
	return !w.stopped
}
