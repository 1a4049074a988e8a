package exhaustive

// A World is a function and an ordering that are chosen as they are read.
//
// No claim depends on vertex names, so the roots may be called 0..t-1 and every
// other vertex by the order in which it is first touched. A value read for the
// first time is then a touched vertex or the one next new vertex, and the search
// tries each. Whatever is never read cannot affect the outcome, so one branch
// stands for all its completions.

import (
	"math/big"

	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

const unknown = -1

// World is one branch of a lazy search. It is both a [graph.Function] and a
// [graph.Stream].
//
// Deprecated: Only the engines need it.
type World struct {
	// Collides, while set, marks the values that would settle the branch in the
	// same way. One of them is tried for all, and the world is then frozen.
	Collides func(graph.Vertex) bool
	// Settled, while set, is asked before the world branches. If it reports true,
	// the world is frozen instead.
	Settled func() bool

	search  *Search
	f       []int32 // of the touched vertices
	stream  []int32
	forks   []fork
	options []int32
	depth   int
	pruned  uint64

	frozen, impossible bool
	// What was known when the world froze, and how many values one stood for.
	touched, edges, placed, alike int
}

// fork is a read with its possible results, options[from:to]. The last of them
// stands for alike values, if alike is not 0.
type fork struct{ from, at, to, alike int }

// N returns the number of vertices.
func (w *World) N() uint64 { return w.search.N }

// Unbounded reports whether the search stands for every larger N.
func (w *World) Unbounded() bool { return w.search.Unbounded }

// At returns f(v), choosing it if this is the first read.
func (w *World) At(v graph.Vertex) graph.Vertex {
	if v < uint64(len(w.f)) && w.f[v] != unknown {
		return graph.Vertex(w.f[v])
	}
	return w.chooseValue(v)
}

func (w *World) chooseValue(v graph.Vertex) graph.Vertex {
	if v >= uint64(len(w.f)) {
		panic("exhaustive: lazy search read a vertex that no root or edge has led to")
	}
	if w.mustFork() {
		w.forkOnValue(v)
	}
	if w.frozen {
		w.f[v] = int32(v)
		return v
	}
	fk := w.forks[w.depth]
	value := w.take()
	w.f[v] = value
	if fk.alike > 0 && fk.at == fk.to-1 {
		w.Freeze()
		w.alike = fk.alike
	}
	return graph.Vertex(value)
}

// mustFork reports whether the next read is a new point of choice.
func (w *World) mustFork() bool {
	if w.frozen || w.depth < len(w.forks) {
		return false
	}
	if w.Settled != nil && w.Settled() {
		w.Freeze()
	}
	return !w.frozen
}

func (w *World) forkOnValue(v graph.Vertex) {
	fk := fork{from: len(w.options), at: len(w.options)}
	touched, collision := len(w.f), int32(unknown)
	if w.hasRoom() {
		w.f = append(w.f, unknown)
	}
	// The new vertex comes first, and the merged collisions last.
	for value := int32(len(w.f) - 1); value >= 0; value-- {
		collides := w.Collides != nil && int(value) < touched && w.Collides(graph.Vertex(value))
		w.f[v] = value
		switch {
		case collides && fk.alike > 0:
			fk.alike++
		case w.search.Good && w.breached():
			w.pruned++
		case collides:
			collision, fk.alike = value, 1
		default:
			w.options = append(w.options, value)
		}
	}
	w.f = w.f[:touched]
	w.f[v] = unknown
	if fk.alike > 0 {
		w.options = append(w.options, collision)
	}
	fk.to = len(w.options)
	if fk.to == fk.from {
		w.Freeze()
		w.impossible = true
		return
	}
	w.forks = append(w.forks, fk)
}

// hasRoom reports whether a new vertex is left.
func (w *World) hasRoom() bool {
	if uint64(len(w.f)) < w.search.N {
		return true
	}
	if w.search.Unbounded {
		panic("exhaustive: a search for every n touched more vertices than its N")
	}
	return false
}

// take follows the current option of the next fork.
func (w *World) take() int32 {
	value := w.options[w.forks[w.depth].at]
	w.depth++
	if int(value) == len(w.f) {
		w.f = append(w.f, unknown)
	}
	return value
}

// Root returns the vertex at position j, choosing the stream up to there.
func (w *World) Root(j uint64) graph.Vertex {
	for j >= uint64(len(w.stream)) {
		if w.mustFork() || w.frozen {
			w.forkOnRoot()
		}
		w.stream = append(w.stream, w.take())
		if w.frozen {
			w.depth--
			w.dropFork()
		}
	}
	return graph.Vertex(w.stream[j])
}

func (w *World) forkOnRoot() {
	fk := fork{from: len(w.options), at: len(w.options)}
	later := w.stream[w.search.roots():]
candidates:
	for v := int32(w.search.roots()); int(v) < len(w.f); v++ {
		for _, placed := range later {
			if placed == v {
				continue candidates
			}
		}
		w.options = append(w.options, v)
	}
	if w.hasRoom() {
		w.options = append(w.options, int32(len(w.f)))
	}
	fk.to = len(w.options)
	w.forks = append(w.forks, fk)
}

func (w *World) dropFork() {
	w.options = w.options[:w.forks[len(w.forks)-1].from]
	w.forks = w.forks[:len(w.forks)-1]
}

// advance moves to the next branch, if there is one.
func (w *World) advance() bool {
	if w.depth < len(w.forks) {
		panic("exhaustive: the claim is not deterministic")
	}
	for ; len(w.forks) > 0; w.dropFork() {
		if fk := &w.forks[len(w.forks)-1]; fk.at+1 < fk.to {
			fk.at++
			return true
		}
	}
	return false
}

// Freeze ends the branching: the outcome is settled. Later reads see one fixed
// completion, in which every unknown edge is a loop.
func (w *World) Freeze() {
	if w.frozen {
		return
	}
	w.frozen, w.touched, w.placed, w.edges = true, len(w.f), len(w.stream), 0
	for _, value := range w.f {
		if value != unknown {
			w.edges++
		}
	}
}

// Completion is one way to fill in a branch: every unknown edge is a loop, and
// every root not yet chosen is a new vertex. Reading it changes nothing.
//
// Deprecated: Only the engines need it.
type Completion struct{ w *World }

// Peek returns a completion of what has been read so far.
func (w *World) Peek() Completion { return Completion{w} }

// N returns the number of vertices.
func (c Completion) N() uint64 { return c.w.N() }

// At returns f(v).
func (c Completion) At(v graph.Vertex) graph.Vertex {
	if v < uint64(len(c.w.f)) && c.w.f[v] != unknown {
		return graph.Vertex(c.w.f[v])
	}
	return v
}

// Root returns the vertex at position j. A new one may lie past N.
func (c Completion) Root(j uint64) graph.Vertex {
	if j < uint64(len(c.w.stream)) {
		return graph.Vertex(c.w.stream[j])
	}
	return MaxLazyN + j
}

// Frozen reports whether reads have stopped branching.
func (w *World) Frozen() bool { return w.frozen }

// Impossible reports whether G fails in every completion of this branch.
func (w *World) Impossible() bool { return w.impossible }

// Touched returns the number of vertices that the branch involves.
func (w *World) Touched() uint64 { return uint64(len(w.f)) }

// Concrete freezes w and returns its completion on n ≥ Touched() vertices.
func (w *World) Concrete(n uint64) (graph.Table, graph.Order) {
	w.Freeze()
	f := graph.Table(graph.Prefix(graph.Ascending{}, n))
	for v, value := range w.f {
		if value != unknown {
			f[v] = graph.Vertex(value)
		}
	}
	prefix := make([]graph.Vertex, len(w.stream))
	for j, v := range w.stream {
		prefix[j] = graph.Vertex(v)
	}
	return f, graph.Prefix(graph.Continue(prefix, graph.Ascending{}), n)
}

// Weight freezes w and returns the number of pairs (f, R) that it stands for.
func (w *World) Weight() *big.Int {
	w.Freeze()
	n := int64(w.search.N)
	weight := new(big.Int).Exp(big.NewInt(n), big.NewInt(n-int64(w.edges)), nil)
	weight.Mul(weight, new(big.Int).MulRange(n-int64(w.touched)+1, n))
	weight.Mul(weight, new(big.Int).MulRange(1, n-int64(w.placed)))
	return weight.Mul(weight, big.NewInt(int64(max(w.alike, 1))))
}

// breached reports whether the known edges already break G. It errs only towards
// false: a root counts as boxed only if it is so in every completion.
func (w *World) breached() bool {
	t := int32(w.search.T)
	for k := range t {
		// Most walks end at once, so look for another root before asking about boxes.
		for step, v := uint64(1), w.f[k]; v != unknown && v != k && step <= uint64(len(w.f)); step, v = step+1, w.f[v] {
			if v < t {
				if w.surelyProtects(k, step) {
					return true
				}
				break
			}
			if w.f[v] == v {
				break
			}
		}
	}
	return false
}

// surelyProtects reports whether position k protects this step of its walk in every
// completion. An earlier root whose walk is still open may yet take its place in a box.
func (w *World) surelyProtects(k int32, step uint64) bool {
	t := w.search.T
	variant := w.search.Boxes.At(w.search.N, t)
	if step <= variant.Depth(0) && uint64(k) < variant.Room(t, 0) {
		return true
	}
	rho, _ := w.knownRho(k)
	for i := 1; i <= boxes.TopScale(t) && rho >= 1<<i; i++ {
		if step > variant.Depth(i) {
			continue
		}
		var maybeLong uint64
		for j := range k {
			if rho, final := w.knownRho(j); !final || rho >= 1<<i {
				maybeLong++
			}
		}
		if maybeLong < variant.Room(t, i) {
			return true
		}
	}
	return false
}

// knownRho returns the number of distinct vertices on the known walk from u, a
// lower bound on ρ(u) that is final if the walk has repeated.
func (w *World) knownRho(u int32) (rho uint64, final bool) {
	var seen [MaxLazyN / 64]uint64
	for ; u != unknown; u = w.f[u] {
		if seen[u/64]>>(u%64)&1 != 0 {
			return rho, true
		}
		seen[u/64] |= 1 << (u % 64)
		rho++
	}
	return rho, false
}
