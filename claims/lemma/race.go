package lemma

import (
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// race lets a lazy search stop in the middle of the round that meets a deadline,
// and merge all answers that collide.
type race struct {
	memory *graph.Explored
	// edges are the sources of the edges awaited. If it is nil, only a collision wins.
	edges []graph.Vertex
	roots scannedRoots
	// Method values, made once.
	collides func(graph.Vertex) bool
	settled  func() bool
}

func (r *race) start(memory *graph.Explored) {
	r.memory, r.collides, r.settled = memory, memory.Entered, r.won
}

func (r *race) won() bool {
	if _, found := r.memory.Witness(); found || r.edges == nil {
		return found
	}
	for _, v := range r.edges {
		if !r.memory.Knows(v) {
			return false
		}
	}
	return true
}

// startRace starts the epoch on R, to wait until round last for the edges out of
// the given vertices, or with none for a collision.
func (e Epoch) startRace(edges []graph.Vertex, last uint64) *Execution {
	tr := e.tr
	tr.need(tr.claim.Domain != generators.Roots, pastT)
	if tr.settles {
		race := &tr.storage.race
		race.edges = edges
		tr.world.Collides, tr.world.Settled = race.collides, race.settled
		// A walker that has passed the competitor's roots can only add to the memory.
		// So a race that is won without such moves is won whatever they would read.
		race.roots = scannedRoots{tr.world, tr.run.Scanned}
		if e.start(&race.roots, &race.roots).until(race.settled, last) {
			tr.world.Freeze()
		}
	}
	return e.start(tr.function(), tr.stream())
}

// scannedRoots is a branch in which R goes on, after the positions that the
// competitor has scanned, with fixed points that nothing else reaches.
type scannedRoots struct {
	*exhaustive.World
	scanned uint64
}

func (s *scannedRoots) Root(j uint64) graph.Vertex {
	if j >= s.scanned {
		return exhaustive.MaxLazyN + j
	}
	return s.World.Root(j)
}

func (s *scannedRoots) At(v graph.Vertex) graph.Vertex {
	if v >= exhaustive.MaxLazyN {
		return v
	}
	return s.World.At(v)
}
