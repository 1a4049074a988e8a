// Package climb is the one search for a case with a high score. The checks use it to make a
// claim fail, and the explorations to make a value large. It knows neither claims nor
// functions, and imports nothing of this module. docs/architecture.md explains its words.
package climb

import (
	"cmp"
	"math"
	"slices"

	"github.com/leanovate/gopter"
)

// Space is a set of cases of type C.
type Space[C any] interface {
	// Gen generates a case.
	Gen() gopter.Gen
	// Move returns a random neighbour of c.
	Move(c C, p *gopter.GenParameters) C
	// Scaled returns a case of another space, made to fit this one in a few ways.
	Scaled(c C) []C
	// Shrinker lists simpler cases.
	Shrinker() gopter.Shrinker
}

// Scores that are no measure of a case.
const (
	// Found ends the search.
	Found = math.MaxFloat64
	// None gives no direction, so the search does not move from such a case.
	None = -math.MaxFloat64
)

// Objective scores cases.
type Objective[C any] interface {
	Score(c C) float64
	// Rescore looks more closely at the best case of a climb, which may have been lucky.
	Rescore(best Point[C]) float64
	// Work is the cost of all scores so far.
	Work() uint64
}

// Point is a case with its score. If that is None, it has no case.
type Point[C any] struct {
	Case  C
	Score float64
}

// Rung is a space, with the effort on it.
type Rung[C any] struct {
	Space Space[C]
	// It ends after this many cases, or this much work.
	Cases int
	Work  uint64
	// Climbs is the number of separate climbs that share those. 0 means 1.
	Climbs int
	// Kind, if set, gives the kind of the case that was scored last. Each kind keeps a best
	// case of its own, so that one which leads nowhere, such as a tie, cannot take all moves.
	Kind func() int
	// Carries has it try the best cases of the rung below as they are, and not only scaled.
	Carries bool
	// Optional rungs get no fresh cases among the moves, and may be left out.
	Optional bool
}

// Climber searches. Its results are a function of its fields.
type Climber[C any] struct {
	Objective[C]
	Params *gopter.GenParameters
}

// freshEvery is how often a climb draws a new case in place of a move.
const freshEvery = 4

// Climb tries the starts, and then moves from the best case so far, keeping each move that
// is no worse. While it has no such case it draws fresh ones.
func (c Climber[C]) Climb(r Rung[C], starts []C) Point[C] {
	kept := bestCases[C]{kind: r.Kind, best: Point[C]{Score: None}}
	gen, start := r.Space.Gen(), c.Work()
	for i := 0; i < len(starts) && kept.best.Score < Found; i++ {
		kept.offer(starts[i], c.Score(starts[i]))
	}
	for i := 1; i <= r.Cases && kept.best.Score < Found && c.Work()-start < r.Work; i++ {
		// Each kind needs a case first.
		early := r.Kind != nil && c.Work()-start < r.Work/freshEvery && i <= r.Cases/freshEvery
		var next C
		if kept.best.Score == None || early || !r.Optional && i%freshEvery == 0 {
			next = gen(c.Params).Result.(C)
		} else {
			next = r.Space.Move(kept.pick(c.Params), c.Params)
		}
		kept.offer(next, c.Score(next))
	}
	if None < kept.best.Score && kept.best.Score < Found {
		kept.best.Score = c.Rescore(kept.best)
	}
	return kept.best
}

// bestCases are the best case of all, and of each kind.
type bestCases[C any] struct {
	kind   func() int
	best   Point[C]
	kinds  []int
	ofKind []Point[C]
}

func (e *bestCases[C]) offer(c C, score float64) {
	if score == None {
		return
	}
	if score >= e.best.Score {
		e.best = Point[C]{c, score}
	}
	if e.kind == nil {
		return
	}
	kind := e.kind()
	if i := slices.Index(e.kinds, kind); i < 0 {
		e.kinds, e.ofKind = append(e.kinds, kind), append(e.ofKind, Point[C]{c, score})
	} else if score >= e.ofKind[i].Score {
		e.ofKind[i] = Point[C]{c, score}
	}
}

// pick returns the case to move from: the better of those of two random kinds.
func (e *bestCases[C]) pick(p *gopter.GenParameters) C {
	if e.kind == nil {
		return e.best.Case
	}
	a, b := e.ofKind[p.Rng.Intn(len(e.ofKind))], e.ofKind[p.Rng.Intn(len(e.ofKind))]
	if b.Score > a.Score {
		return b.Case
	}
	return a.Case
}

// Ladder climbs the rungs in turn, each from the best cases of the one below. It returns
// the best case of each rung that it climbed. Before an optional rung it asks goOn.
func (c Climber[C]) Ladder(rungs []Rung[C], starts []C, goOn func(sofar []Point[C]) bool) (bests []Point[C]) {
	var ends []Point[C] // where each climb of the last rung ended
	for _, r := range rungs {
		if r.Optional && !goOn(bests) {
			break
		}
		count := max(1, r.Climbs)
		r.Cases, r.Work = r.Cases/count, r.Work/uint64(count)
		for len(ends) < count {
			ends = append(ends, Point[C]{Score: None})
		}
		ends = ends[:count]
		for k, below := range ends {
			if below.Score > None {
				starts = r.Space.Scaled(below.Case)
			}
			if below.Score > None && r.Carries {
				starts = append(starts, below.Case)
			}
			if ends[k], starts = c.Climb(r, starts), nil; ends[k].Score == Found {
				return append(bests, ends[k])
			}
		}
		slices.SortStableFunc(ends, func(a, b Point[C]) int { return cmp.Compare(b.Score, a.Score) })
		bests = append(bests, ends[0])
	}
	return bests
}

// Shrink goes from a case that was found to the first simpler one that is found too, until
// there is none or the effort is spent.
func (c Climber[C]) Shrink(space Space[C], found C, spent func() bool) C {
	candidates := space.Shrinker()(found)
	for value, more := candidates(); more && !spent(); value, more = candidates() {
		if x := value.(C); c.Score(x) == Found {
			found, candidates = x, space.Shrinker()(x)
		}
	}
	return found
}
