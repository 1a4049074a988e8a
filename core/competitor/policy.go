package competitor

import "github.com/lemmacheck/lemmacheck/core/graph"

// Policy is a label-oblivious algorithm. Next is called once before each query,
// with the transcript so far. A policy that keeps state starts afresh when the
// transcript is empty.
type Policy interface {
	Next(h *Transcript, n uint64, coins graph.Coins) Op
}

// usualOps is room enough, on the stack, for the operations of a small run.
const usualOps = 8

// Uniform picks uniformly among all operations, and so reaches every transcript.
type Uniform struct{}

// Next returns a uniform operation.
func (Uniform) Next(h *Transcript, n uint64, coins graph.Coins) Op {
	ops := h.Ops(make([]Op, 0, usualOps), n, false)
	return ops[coins.Pick(uint64(len(ops)))]
}

// Hashed is an arbitrary randomized policy. A hash of its value and of the whole
// history selects one or two operations, and a coin decides between them.
type Hashed uint64

// Next returns the operation that the history selects.
func (p Hashed) Next(h *Transcript, n uint64, coins graph.Coins) Op {
	state := graph.Mix(uint64(p))
	for _, s := range h.Steps {
		state = graph.Mix(state ^ uint64(s.From)<<32 ^ uint64(s.To))
	}
	ops := h.Ops(make([]Op, 0, usualOps), n, false)
	a, b := ops[state%uint64(len(ops))], ops[state>>32%uint64(len(ops))]
	if a != b && coins.Pick(2) == 1 {
		return b
	}
	return a
}
