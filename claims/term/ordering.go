package term

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// ordering is an R, with what has been worked out about it.
type ordering struct {
	r     graph.Stream
	boxes boxes.Boxes
	// The surrogate boxes and set of one target.
	target    uint64
	surrogate boxes.Boxes
	protected *graph.Explored
	storage   graph.Explored // of protected

	epochStarted bool
	arrivals     lemma.Arrivals
}

func (o *ordering) reset(r graph.Stream) {
	o.r, o.boxes, o.surrogate, o.protected, o.epochStarted = r, nil, nil, nil, false
}

// ordering returns the R of the given number of nested Pr and E.
func (s *state) ordering(depth int) *ordering {
	for len(s.orderings) <= depth {
		s.orderings = append(s.orderings, new(ordering))
	}
	return s.orderings[depth]
}

// rootWork is the work of drawing and storing one root.
const rootWork = 8

func (s *state) stream(depth int) graph.Stream {
	o := s.ordering(depth)
	if o.r == nil {
		o.r = s.tr.R()
	}
	return o.r
}

func (s *state) root(depth int, j uint64) graph.Vertex {
	if j > MaxWork/rootWork {
		s.giveUp()
	}
	return s.stream(depth).Root(j)
}

// allRoots is stream for a caller that reads t positions.
func (s *state) allRoots(depth int) graph.Stream {
	s.spend(rootWork * min(s.tr.T, MaxWork))
	return s.stream(depth)
}

func (s *state) good(depth int) bool { return s.tr.Core().Good(s, s.allRoots(depth), s.tr.T) }

func (s *state) inBox(depth int, k, i uint64) bool {
	t := s.tr.T
	if i > uint64(boxes.TopScale(t)) {
		return false
	}
	if s.tr.Branches() {
		return s.tr.Variant().Boxes.Holds(s, s.stream(depth), t, int(i), k) // it reads the least
	}
	o := s.ordering(depth)
	if o.boxes == nil {
		o.boxes = s.tr.Core().Boxes(s, s.allRoots(depth), t)
	}
	if i >= uint64(len(o.boxes)) {
		return false
	}
	_, found := slices.BinarySearch(o.boxes[i], k)
	return found
}

// topBox returns i_j, or -1 for a position in no box.
func (s *state) topBox(depth int, j uint64) int {
	i := boxes.TopScale(s.tr.T)
	for i >= 0 && !s.inBox(depth, j, uint64(i)) {
		i--
	}
	return i
}

func (s *state) surrogateBoxes(depth int, j uint64) boxes.Boxes {
	o, t := s.ordering(depth), s.tr.T
	if o.surrogate == nil || o.target != j {
		o.target, o.surrogate, o.protected = j, s.tr.Variant().Boxes.Surrogate(s, s.allRoots(depth), t, j, t), nil
	}
	return o.surrogate
}

func (s *state) surrogateSet(depth int, j uint64) *graph.Explored {
	b, o := s.surrogateBoxes(depth, j), s.ordering(depth)
	if o.protected == nil {
		o.protected = s.tr.Variant().Boxes.ProtectedIn(&o.storage, b, s, s.allRoots(depth))
	}
	return o.protected
}

// roundWork is the work of a round of the walkers.
const roundWork = 32

// arrival returns the round in which the edge out of v arrives, or else the limit.
func (s *state) arrival(depth int, v graph.Vertex, limit uint64) uint64 {
	if limit <= 1 {
		return limit
	}
	o := s.ordering(depth)
	if !o.epochStarted {
		o.arrivals.Start(s.tr, s.stream(depth))
		o.epochStarted = true
	}
	const maxRounds = MaxWork / roundWork
	before := o.arrivals.Rounds()
	round, arrived := o.arrivals.By(v, min(limit-1, maxRounds))
	s.spend(roundWork * (o.arrivals.Rounds() - before))
	switch {
	case arrived:
		return round
	case limit-1 > maxRounds:
		s.giveUp()
	}
	return limit
}
