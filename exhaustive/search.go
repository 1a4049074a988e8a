package exhaustive

// The competitor moves first. An opening is what it knows after 1..t queries,
// with the last of them marked. Schedules that lead to the same opening, up to
// the names of the vertices, are searched once. That is sound for a stepwise
// claim: one that holds for a schedule if, at every prefix, a condition holds
// that depends only on f, R, t and the opening. Every prefix of every schedule
// is some opening, and the opening's own schedule tests that condition.

import (
	"cmp"
	"context"
	"fmt"
	"iter"

	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

const (
	// MaxLazyT is the largest budget of a [Search].
	MaxLazyT = 40
	// MaxLazyN is its largest N.
	MaxLazyN    = 1024
	maxOpenings = 1 << 24
)

// Search covers every f and R on N vertices and every schedule of up to T queries.
//
// Deprecated: Only the engines need it.
type Search struct {
	// N is at most [MaxLazyN], and T at most N and [MaxLazyT].
	N, T uint64
	// MaxQueries, if set, leaves out the longer schedules.
	MaxQueries uint64
	// Good cuts off branches in which G is known to fail.
	Good bool
	// Boxes holds the constants of that G.
	Boxes boxes.Variant
	// OldestFirst leaves out the other schedules.
	OldestFirst bool
	// Unbounded makes it a panic to run out of new vertices. If none comes, the
	// tree is the one that any larger N would give.
	Unbounded bool
	// EverySchedule makes each schedule an opening of its own, for a claim that may
	// depend on the order of the queries.
	EverySchedule bool
}

// roots returns the number of stream positions that are fixed beforehand. Pruning
// by G needs all T. Otherwise it is cheaper to choose them as they are read.
func (s *Search) roots() uint64 {
	if s.Good {
		return s.T
	}
	return 1
}

func (s *Search) queries() uint64 { return min(s.T, cmp.Or(s.MaxQueries, s.T)) }

func (s *Search) mustBeValid() {
	mustFit("lazy search", s.N, MaxLazyN)
	mustFit("the budget of lazy search", s.T, min(s.N, MaxLazyT))
}

// empty returns the opening before any query.
func (s *Search) empty() Opening {
	unknownValues := make([]byte, s.roots())
	return Opening{1, string(append([]byte{0, byte(s.roots())}, unknownValues...))}
}

// Opening is a competitor's knowledge after some queries.
//
// Deprecated: Only the engines need it.
type Opening struct {
	// Schedules is the number of schedules that lead here. It can wrap past 2^64.
	Schedules uint64
	// One byte each: the counts of ops and of vertices, the ops, the values of f,
	// and the stream past the fixed roots. Large searches keep millions of openings.
	packed string
}

func (o Opening) ops() string { return o.packed[2 : 2+int(o.packed[0])] }

// load resets w to the opening.
func (w *World) load(o Opening) {
	known := o.packed[2+len(o.ops()):]
	w.f, w.stream = w.f[:0], w.stream[:0]
	for v := range int32(w.search.roots()) {
		w.stream = append(w.stream, v)
	}
	for i := range len(known) {
		if value := int32(known[i]) - 1; i < int(o.packed[1]) {
			w.f = append(w.f, value)
		} else {
			w.stream = append(w.stream, value)
		}
	}
	w.depth, w.alike, w.frozen, w.impossible, w.Collides, w.Settled = 0, 0, false, false, nil, nil
}

func (w *World) pack(run *competitor.Run) string {
	packed := make([]byte, 0, 2+len(run.Steps)+len(w.f)+len(w.stream))
	packed = append(packed, byte(len(run.Steps)), byte(len(w.f)))
	for _, step := range run.Steps {
		packed = append(packed, byte(step.Op+1))
	}
	for _, value := range w.f {
		packed = append(packed, byte(value+1))
	}
	for _, v := range w.stream[w.search.roots():] {
		packed = append(packed, byte(v+1))
	}
	return string(packed)
}

func (w *World) play(o Opening, run *competitor.Run) {
	w.load(o)
	run.Reset(w, w)
	for _, op := range []byte(o.ops()) {
		run.Do(competitor.Op(op) - 1)
	}
}

// key spells what is known with the vertices renamed in the order of the stream
// and then of discovery from it. Its last byte is the last vertex queried.
func (w *World) key(key []byte, run *competitor.Run) []byte {
	var name [4*MaxLazyT + 1]byte
	var order [4 * MaxLazyT]int32
	named := copy(order[:], w.stream)
	for j, v := range w.stream {
		name[v+1] = byte(j + 1)
	}
	key = append(key[:0], byte(named), byte(run.Scanned))
	for i := 0; i < named; i++ {
		value := w.f[order[i]]
		if value != unknown && name[value+1] == 0 {
			order[named] = value
			named++
			name[value+1] = byte(named)
		}
		key = append(key, name[value+1])
	}
	if w.search.EverySchedule {
		for _, step := range run.Steps {
			key = append(key, byte(step.Op+1))
		}
	}
	// The order of the roots, and which paths merged, decide what may come next.
	for _, p := range run.Paths {
		key = append(key, name[run.Seen.Vertex(p.Root)+1])
	}
	return append(key, name[run.Seen.Source(len(run.Steps)-1)+1])
}

// Openings lists the openings, shortest first, and counts their schedules. It fails
// if ctx ends, or if they would take gigabytes. [Search.Subtrees] has no such limit.
func (s Search) Openings(ctx context.Context) ([]Opening, error) {
	s.mustBeValid()
	w := &World{search: &s}
	var run competitor.Run
	var all []Opening
	var key []byte
	var ops []competitor.Op
	frontier := []Opening{s.empty()}
	for queries := uint64(1); len(frontier) > 0; queries++ {
		var next []Opening
		openings, states := map[string]int{}, map[string]int{}
		for _, o := range frontier {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if len(all) > maxOpenings {
				return nil, fmt.Errorf("lazy search at n = %d, t = %d needs over %d openings in memory; lower the range", s.N, s.T, maxOpenings)
			}
			w.play(o, &run)
			ops = run.Ops(ops[:0], s.N, s.OldestFirst)
			for _, op := range ops {
				for more := true; more; more = w.advance() {
					w.play(o, &run)
					if run.Do(op); w.impossible {
						continue
					}
					key = w.key(key, &run)
					all = w.merge(all, openings, key, &run, o.Schedules)
					if queries < s.queries() && !run.Halted(s.N) {
						next = w.merge(next, states, key[:len(key)-1], &run, o.Schedules)
					}
				}
			}
		}
		frontier = next
	}
	return all, nil
}

func (w *World) merge(list []Opening, index map[string]int, key []byte, run *competitor.Run, schedules uint64) []Opening {
	if i, known := index[string(key)]; known {
		list[i].Schedules += schedules
		return list
	}
	index[string(key)] = len(list)
	return append(list, Opening{schedules, w.pack(run)})
}

// Explorer goes through the branches below openings. It is not safe for
// concurrent use; make one for each goroutine.
//
// Deprecated: Only the engines need it.
type Explorer struct {
	// Run is the competitor of the current opening.
	Run   competitor.Run
	world World
}

// Branches runs the loop body once for each way that its reads of the world can
// turn out, given the opening o of s. The world is overwritten at each step.
func (e *Explorer) Branches(s Search, o Opening) iter.Seq[*World] {
	return func(yield func(*World) bool) {
		w := &e.world
		w.search, w.forks, w.options, w.pruned = &s, w.forks[:0], w.options[:0], 0
		w.play(o, &e.Run)
		for yield(w) && w.advance() {
			w.load(o)
		}
	}
}

// Pruned returns the number of branches of the last opening that G cut off.
func (e *Explorer) Pruned() uint64 { return e.world.pruned }

var (
	_ graph.Function = (*World)(nil)
	_ graph.Stream   = (*World)(nil)
)
