// Package allscales is the all-scales algorithm (Algorithm 1 of the paper), its
// isolated epoch, and the variants that the paper's open problems ask about.
package allscales

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Outcome says how a run ended.
type Outcome int

// A run ends in one of two answers, or is stopped before it has one.
const (
	Stopped Outcome = iota
	Collision
	NoCollision
)

// Answer is what a run reports. Pair is set for a collision.
type Answer struct {
	Outcome Outcome
	Pair    [2]graph.Vertex
}

// Move is one walker's unit of work in one round.
type Move struct {
	Scale    int
	Position uint64 // of the walk's root in the stream
	Depth    uint64 // 1 for the first edge of a walk
	From, To graph.Vertex
	Query    bool // false for a lookup in the memory
}

// walker need not remember its walk. If the walk revisits any vertex but its
// root, that vertex has two edges into it in the memory and the run ends with
// this round. So comparing with the root finds every repeat that matters.
type walker struct {
	scale    int
	cap      uint64
	stream   graph.Stream
	started  uint64 // roots so far
	depth    uint64 // 0 while idle
	root, at graph.Node
}

// Walkers are the walkers and the memory of one run. The zero value is ready
// for [Walkers.Start], and may be started again to reuse its storage.
type Walkers struct {
	// Memory is M. Its edges are the queries made, in order.
	Memory graph.Explored
	// Variant holds the constants. Set it before [Walkers.Start].
	Variant Variant
	// Trace, if set, sees every move.
	Trace func(Move)

	f       graph.Function
	n       uint64
	sized   Variant // for that n
	walkers []walker
	// Walkers whose caps the epoch has not reached move alike, so the last of the
	// list stands for this many more, and splits as it reaches its cap.
	twins  int
	rounds uint64 // of the epoch
	// The queries of this round that were made ahead of the moves.
	asked   []graph.Node
	answers []graph.Vertex
}

// TopScale returns L = ⌈log n⌉.
func TopScale(n uint64) int { return graph.CeilLog(n) }

// Start begins a run on f with an empty memory and no walkers.
func (ws *Walkers) Start(f graph.Function) {
	ws.f, ws.n, ws.walkers, ws.twins = f, f.N(), ws.walkers[:0], 0
	ws.sized = ws.Variant.At(ws.n)
	ws.Memory.Reset()
}

// add adds an idle walker of the given scale at the start of r.
func (ws *Walkers) add(scale int, r graph.Stream) {
	ws.walkers = append(ws.walkers, walker{scale: scale, cap: ws.sized.Cap(scale), stream: r})
}

// Epoch puts W_0..W_L at the start of r, idle, and keeps the memory.
func (ws *Walkers) Epoch(r graph.Stream) {
	ws.walkers, ws.twins, ws.rounds = ws.walkers[:0], ws.sized.TopScale(ws.n), 0
	for ws.add(0, r); ws.Trace != nil && ws.twins > 0 && len(ws.walkers) < maxWalkers; ws.twins-- {
		ws.add(len(ws.walkers), r) // a trace shows each, though they move alike
	}
}

// Round gives each walker one unit of work, then tests the memory. The run must
// end unless the outcome is Stopped.
func (ws *Walkers) Round() Answer {
	m := &ws.Memory
	ws.rounds++
	if ws.twins > 0 && ws.rounds == ws.walkers[len(ws.walkers)-1].cap {
		ws.splitLast()
	}
	ws.asked, ws.answers = ws.asked[:0], ws.answers[:0]
	if m.Vertices() > largeMemory && len(ws.walkers) <= maxWalkers {
		ws.askAhead()
	}
	// The order within a round is free. Lazy search settles soonest from the top.
	for i := len(ws.walkers) - 1; i >= 0; i-- {
		w := &ws.walkers[i]
		if w.depth == 0 {
			if w.started == ws.n {
				continue
			}
			w.root = m.Add(w.stream.Root(w.started))
			w.at = w.root
			w.started++
		}
		from, to := w.at, m.Next(w.at)
		query := to == graph.None
		if query {
			if k := slices.Index(ws.asked, from); k >= 0 {
				to = m.Add(ws.answers[k])
			} else {
				to = m.Add(ws.f.At(m.Vertex(from)))
			}
			m.Link(from, to)
		}
		w.at = to
		w.depth++
		if ws.Trace != nil {
			ws.Trace(Move{w.scale, w.started - 1, w.depth, m.Vertex(from), m.Vertex(to), query})
		}
		if w.depth == w.cap || to == w.root {
			w.depth = 0
		}
	}
	if pair, ok := m.Witness(); ok {
		return Answer{Collision, pair}
	}
	if uint64(m.Edges()) == ws.n {
		return Answer{Outcome: NoCollision}
	}
	return Answer{}
}

// splitLast separates the last walker, which may reach its cap in this round, from
// the ones that it stands for.
func (ws *Walkers) splitLast() {
	twin := ws.walkers[len(ws.walkers)-1]
	twin.scale++
	twin.cap = ws.sized.Cap(twin.scale)
	ws.walkers = append(ws.walkers, twin)
	ws.twins--
}

// largeMemory is the size from which most queries miss the processor's cache.
const largeMemory = 1 << 12

// maxWalkers is more than the paper has. Only a definition of the caps gives as many.
const maxWalkers = 64

// askAhead makes the queries of all walkers under way, once each, before any of
// them moves. The memory can then fetch the places of the answers, and of the
// roots about to be started, together.
func (ws *Walkers) askAhead() {
	m := &ws.Memory
	var next [maxWalkers]graph.Node // read first, in a loop with no branch to wait on
	for i := range ws.walkers {
		next[i] = m.Next(ws.walkers[i].at)
	}
	for i := len(ws.walkers) - 1; i >= 0; i-- {
		if w := &ws.walkers[i]; w.depth > 0 && next[i] == graph.None && !slices.Contains(ws.asked, w.at) {
			ws.asked, ws.answers = append(ws.asked, w.at), append(ws.answers, ws.f.At(m.Vertex(w.at)))
		}
	}
	wanted := ws.answers
	for i := range ws.walkers {
		if w := &ws.walkers[i]; w.depth == 0 && w.started < ws.n {
			wanted = append(wanted, w.stream.Root(w.started))
		}
	}
	m.Expect(wanted)
	ws.answers = wanted[:len(ws.asked)]
}

// Isolated runs one epoch on r from an empty memory, for at most the given
// number of rounds. It returns the answer and the rounds used.
func (ws *Walkers) Isolated(f graph.Function, r graph.Stream, rounds uint64) (answer Answer, used uint64) {
	ws.Start(f)
	ws.Epoch(r)
	for ; used < rounds && answer.Outcome == Stopped; used++ {
		answer = ws.Round()
	}
	return answer, used
}
