// Package transcripts enumerates the runs on a small function by their unlabeled transcripts.
//
// A label-oblivious algorithm does the same in all runs with one transcript, so it is asked once
// for them all. No lemma is assumed: each node of the tree lists its runs.
package transcripts

import (
	"iter"
	"sync"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// MaxN is the largest n of a [Tree].
const MaxN = 9

// Tree has the transcripts on one function. A node is made when it is first asked for.
type Tree struct {
	n     int
	f     [MaxN]uint8
	nodes []node
	runs  []Embedding
	// byAnswer is room for sorting runs.
	byAnswer [MaxN + 1][]Embedding
}

// ID names a transcript of a tree.
type ID int32

// Empty is the transcript before the first query.
const Empty ID = 0

type node struct {
	firstRun, runs int32
	// odds is the inverse of the chance of each run's fresh labels.
	odds                 uint32
	answer, placeholders uint8
	// The children for a query at each placeholder, and at a fresh label after those.
	children   [MaxN]uint8
	firstChild [MaxN]ID
}

// Embedding is that of one run. It has four bits for each value of the map and of its inverse.
type Embedding struct{ vertices, placeholders uint64 }

// Vertex returns the image of a placeholder.
func (e Embedding) Vertex(x int) graph.Vertex { return e.vertices >> (4 * x) & 15 }

// placeholder returns −1 for a vertex that is not seen.
func (e Embedding) placeholder(v uint8) int { return int(e.placeholders>>(4*v)&15) - 1 }

func (e Embedding) with(x int, v uint8) Embedding {
	return Embedding{e.vertices | uint64(v)<<(4*x), e.placeholders | uint64(x+1)<<(4*v)}
}

var spare = sync.Pool{New: func() any { return new(Tree) }}

// Of returns the tree of f, whose n is at most [MaxN]. Call [Tree.Release] afterwards.
func Of(f graph.Function) *Tree {
	t := spare.Get().(*Tree)
	t.n = int(f.N())
	for v := range t.n {
		t.f[v] = uint8(f.At(graph.Vertex(v)))
	}
	t.nodes, t.runs = append(t.nodes[:0], node{runs: 1, odds: 1}), append(t.runs[:0], Embedding{})
	return t
}

// Release gives the tree's memory to the next.
func (t *Tree) Release() { spare.Put(t) }

// Runs returns those with the transcript, in lexicographic order. Given its operations, each
// has the chance 1/odds, since a fresh label is uniform among the unseen ones.
func (t *Tree) Runs(id ID) (runs []Embedding, odds uint64) {
	h := &t.nodes[id]
	return t.runs[h.firstRun:][:h.runs], uint64(h.odds)
}

// Answers returns the transcripts that a query at x can give. A fresh label is the next
// placeholder. They are numbered from first on.
func (t *Tree) Answers(id ID, x graph.Node) (first ID, count int) {
	if t.nodes[id].children[x] == 0 {
		t.query(id, int(x))
	}
	return t.nodes[id].firstChild[x], int(t.nodes[id].children[x])
}

// Answer returns the last answer of a transcript.
func (t *Tree) Answer(id ID) graph.Node { return graph.Node(t.nodes[id].answer) }

func (t *Tree) query(id ID, x int) {
	runs, odds := t.Runs(id)
	seen := int(t.nodes[id].placeholders)
	isFresh := x == seen
	if isFresh {
		odds, seen = odds*uint64(t.n-seen), seen+1
	}
	for _, e := range runs {
		if !isFresh {
			t.sortByAnswer(e, uint8(e.Vertex(x)), seen)
			continue
		}
		for v := range uint8(t.n) {
			if e.placeholder(v) < 0 {
				t.sortByAnswer(e.with(x, v), v, seen)
			}
		}
	}
	first := ID(len(t.nodes))
	for answer, runs := range t.byAnswer[:seen+1] {
		if len(runs) > 0 {
			t.nodes = append(t.nodes, node{
				firstRun: int32(len(t.runs)), runs: int32(len(runs)), odds: uint32(odds),
				answer: uint8(answer), placeholders: uint8(max(seen, answer+1)),
			})
			t.runs, t.byAnswer[answer] = append(t.runs, runs...), runs[:0]
		}
	}
	t.nodes[id].firstChild[x], t.nodes[id].children[x] = first, uint8(ID(len(t.nodes))-first)
}

func (t *Tree) sortByAnswer(e Embedding, queried uint8, seen int) {
	answer := e.placeholder(t.f[queried])
	if answer < 0 {
		answer, e = seen, e.with(seen, t.f[queried])
	}
	t.byAnswer[answer] = append(t.byAnswer[answer], e)
}

// Find returns the node of h, unless no run on f has that transcript.
func (t *Tree) Find(h *competitor.Transcript) (id ID, found bool) {
	for _, step := range h.Steps {
		if int(step.From) > min(int(t.nodes[id].placeholders), t.n-1) {
			return id, false
		}
		first, count := t.Answers(id, step.From)
		for id = first; t.Answer(id) != step.To; id++ {
			if int(id-first) == count-1 {
				return id, false
			}
		}
	}
	return id, true
}

func queried(h *competitor.Transcript, op competitor.Op) graph.Node {
	if op == competitor.Fresh {
		return graph.Node(h.Placeholders())
	}
	return h.Paths[op].End
}

// Visit shows each transcript of each schedule, but none after one for which visit returns
// false. The transcript is overwritten afterwards.
func (t *Tree) Visit(visit func(*competitor.Transcript, ID) (goOn bool)) {
	var byTime [MaxN + 1]competitor.Transcript
	var after func(id ID, time int)
	after = func(id ID, time int) {
		before, h := &byTime[time], &byTime[min(time+1, MaxN)]
		var room [MaxN]competitor.Op
		for _, op := range before.Ops(room[:0], uint64(t.n), false) {
			first, count := t.Answers(id, queried(before, op))
			for child := first; child < first+ID(count); child++ {
				h.Reset()
				for _, step := range before.Steps {
					h.Record(step.Op, step.To)
				}
				h.Record(op, t.Answer(child))
				if visit(h, child) {
					after(child, time+1)
				}
			}
		}
	}
	after(Empty, 0)
}

// Ending is one way for a policy to halt.
type Ending struct {
	*competitor.Transcript
	ID ID
	// CoinOdds is the inverse of the chance of the policy's coins.
	CoinOdds uint64
}

// Plays is [exhaustive.Plays] with one ending for all runs that differ only in their labels.
func (t *Tree) Plays(p competitor.Policy) iter.Seq[Ending] {
	return func(yield func(Ending) bool) {
		var h competitor.Transcript
		n := uint64(t.n)
		for branch := range exhaustive.Branches() {
			id := Empty
			for h.Reset(); !h.Halted(n); {
				op := p.Next(&h, n, branch)
				first, count := t.Answers(id, queried(&h, op))
				id = first + ID(branch.Choose(uint64(count)))
				h.Record(op, t.Answer(id))
			}
			if !yield(Ending{&h, id, branch.Odds()}) {
				return
			}
		}
	}
}
