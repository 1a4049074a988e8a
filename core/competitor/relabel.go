package competitor

import (
	"sync"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Algorithm is a deterministic algorithm that may look at labels. Given what it
// has seen of a function on n vertices, it names a vertex not yet queried.
type Algorithm func(seen *graph.Explored, n uint64) graph.Vertex

// spare saves most of the time of a short run, of which a claim makes n!.
var spare = sync.Pool{New: func() any { return new(graph.Explored) }}

// Cost returns the number of queries that a makes on f until it has a witness
// or knows every edge.
func (a Algorithm) Cost(f graph.Function) uint64 {
	seen := spare.Get().(*graph.Explored)
	defer spare.Put(seen)
	for seen.Reset(); ; {
		if _, found := seen.Witness(); found || uint64(seen.Edges()) == f.N() {
			return uint64(seen.Edges())
		}
		v := a(seen, f.N())
		seen.Link(seen.Add(v), seen.Add(f.At(v)))
	}
}

// Relabel is the construction of Lemma 1. The policy runs a on f^π, and draws
// the uniform permutation π as labels appear.
func Relabel(a Algorithm) Policy { return &relabeled{algorithm: a} }

type relabeled struct {
	algorithm Algorithm
	seen      graph.Explored // in the labels that a sees; its nodes are the placeholders
}

func (p *relabeled) Next(h *Transcript, n uint64, coins graph.Coins) Op {
	if len(h.Steps) == 0 {
		p.seen.Reset()
	} else {
		last := h.Steps[len(h.Steps)-1]
		if last.New {
			p.seen.Add(p.seen.Unseen(coins.Pick(n - uint64(p.seen.Vertices()))))
		}
		p.seen.Link(last.From, last.To)
	}
	x := p.seen.Add(p.algorithm(&p.seen, n))
	if int(x) == h.Placeholders() {
		return Fresh
	}
	op, _ := h.Extending(x) // x is seen and not yet queried
	return op
}
