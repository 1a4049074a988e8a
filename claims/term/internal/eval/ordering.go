package eval

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/allscales"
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

	before, best, beforeBest madeRun
}

func (o *ordering) reset(r graph.Stream) {
	o.r, o.boxes, o.surrogate, o.protected, o.epochStarted = r, nil, nil, nil, false
	o.before.isMade, o.best.isMade, o.beforeBest.isMade = false, false, false
}

// ordering returns the R of the given number of nested Pr and E.
func (s *State) ordering(depth int) *ordering {
	for len(s.orderings) <= depth {
		s.orderings = append(s.orderings, new(ordering))
	}
	return s.orderings[depth]
}

// rootWork is the work of drawing and storing one root.
const rootWork = 8

func (in View) ownOrdering() *ordering { return in.ordering(in.use.Scope.Chances) }

func (in View) stream() graph.Stream {
	o := in.ownOrdering()
	if o.r == nil {
		o.r = in.Trial.R()
	}
	return o.r
}

// Root returns the vertex at a position of R.
func (in View) Root(j uint64) graph.Vertex {
	if j > MaxWork/rootWork {
		in.giveUp()
	}
	return in.stream().Root(j)
}

// allRoots is stream for a caller that reads t positions.
func (in View) allRoots() graph.Stream {
	in.Spend(rootWork * min(in.Trial.T, MaxWork))
	return in.stream()
}

// Good reports whether G holds.
func (in View) Good() bool { return in.Trial.Core().Good(in.State, in.allRoots(), in.Trial.T) }

// InBox reports whether position k is in B_i.
func (in View) InBox(k, i uint64) bool {
	t := in.Trial.T
	if i > uint64(boxes.TopScale(t)) {
		return false
	}
	if in.Trial.Branches() {
		return in.Trial.Variant().Boxes.Holds(in.State, in.stream(), t, int(i), k) // it reads the least
	}
	o := in.ownOrdering()
	if o.boxes == nil {
		o.boxes = in.Trial.Core().Boxes(in.State, in.allRoots(), t)
	}
	if i >= uint64(len(o.boxes)) {
		return false
	}
	_, found := slices.BinarySearch(o.boxes[i], k)
	return found
}

// SurrogateBoxes returns those of Lemma 7, with the target j left out.
func (in View) SurrogateBoxes(j uint64) boxes.Boxes {
	o, t := in.ownOrdering(), in.Trial.T
	if o.surrogate == nil || o.target != j {
		o.target, o.surrogate, o.protected = j, in.Trial.Variant().Boxes.Surrogate(in.State, in.allRoots(), t, j, t), nil
	}
	return o.surrogate
}

// SurrogateSet returns the vertices that those boxes protect.
func (in View) SurrogateSet(j uint64) *graph.Explored {
	b, o := in.SurrogateBoxes(j), in.ownOrdering()
	if o.protected == nil {
		o.protected = in.Trial.Variant().Boxes.ProtectedIn(&o.storage, b, in.State, in.allRoots())
	}
	return o.protected
}

// roundWork is the work of a round of the walkers.
const roundWork = 32

const maxRounds = MaxWork / roundWork

// Reported reports whether the isolated epoch has reported a collision by the end of a round.
func (in View) Reported(round uint64) bool {
	run := in.Trial.Epoch().On(in.stream()).UpTo(min(round, maxRounds))
	in.Spend(roundWork * run.Rounds())
	if round > maxRounds && !run.Ended() {
		in.giveUp()
	}
	return run.Answer().Outcome == allscales.Collision
}

// Arrival returns the round in which the edge out of v arrives, or else the limit.
func (in View) Arrival(v graph.Vertex, limit uint64) uint64 {
	if limit <= 1 {
		return limit
	}
	o := in.ownOrdering()
	if !o.epochStarted {
		o.arrivals.Start(in.Trial, in.stream())
		o.epochStarted = true
	}
	before := o.arrivals.Rounds()
	round, arrived := o.arrivals.By(v, min(limit-1, maxRounds))
	in.Spend(roundWork * (o.arrivals.Rounds() - before))
	switch {
	case arrived:
		return round
	case limit-1 > maxRounds:
		in.giveUp()
	}
	return limit
}
