// Package competitor holds the algorithms that all-scales is compared with:
// unlabeled transcripts, the scan of R, and the two constructions of the paper's
// Section 3 that bring any algorithm into normal form.
//
// A [Policy] sees only a [Transcript], which holds no vertex names, so it is
// label-oblivious by its type. A [Run] carries out operations on a real function.
package competitor

import (
	"slices"
	"strconv"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Op is an operation: Fresh, or the index of the open path to extend.
type Op int

// Fresh queries a label not seen before, which starts a root.
const Fresh Op = -1

// State says what became of a path.
type State int

// A path stays Open until its last edge meets a vertex seen before.
const (
	Open     State = iota
	Cycle          // it entered its own first vertex
	Absorbed       // another path entered its first vertex and took it over
	Collided       // it entered a vertex that had an edge into it
)

// Path is the component that grew from one root. Paths are indexed by age.
type Path struct {
	Root, End graph.Node
	Length    int // in edges: the reach λ
	State     State
}

// Step is one query. Placeholders are numbered in order of first appearance.
type Step struct {
	Op       Op
	Path     int
	From, To graph.Node
	New      bool // To had not been seen
}

// Transcript is the unlabeled transcript H. The zero value is empty. Read its
// fields, and change them only through [Transcript.Record].
type Transcript struct {
	Steps []Step
	Paths []Path
	// Merged is set once a path has entered the first vertex of another.
	Merged bool
	// Witness is set once two edges enter one vertex. The competitor then halts.
	Witness bool
	// OutOfTurn is set once a path of an unmerged transcript was extended while
	// an older open path had the same length.
	OutOfTurn bool

	marks []mark
}

type mark struct {
	next    graph.Node
	starts  int // the path whose first vertex this is, if not entered
	entered bool
}

// Reset empties h and keeps its storage.
func (h *Transcript) Reset() {
	*h = Transcript{Steps: h.Steps[:0], Paths: h.Paths[:0], marks: h.marks[:0]}
}

// Clone returns a copy of h that shares nothing with it.
func (h *Transcript) Clone() *Transcript {
	c := *h
	c.Steps, c.Paths, c.marks = slices.Clone(h.Steps), slices.Clone(h.Paths), slices.Clone(h.marks)
	return &c
}

// Placeholders returns the number of vertices seen.
func (h *Transcript) Placeholders() int { return len(h.marks) }

// Next returns the head of the edge out of x, or graph.None.
func (h *Transcript) Next(x graph.Node) graph.Node { return h.marks[x].next }

// Halted reports whether a competitor on n vertices has its answer.
func (h *Transcript) Halted(n uint64) bool { return h.Witness || uint64(len(h.Steps)) == n }

// Oldest returns the oldest open path that is as long as the open path op.
func (h *Transcript) Oldest(op Op) Op {
	length := h.Paths[op].Length
	return Op(slices.IndexFunc(h.Paths, func(p Path) bool { return p.State == Open && p.Length == length }))
}

// Extending returns the operation that queries x, if x ends an open path.
func (h *Transcript) Extending(x graph.Node) (op Op, ok bool) {
	j := slices.IndexFunc(h.Paths, func(p Path) bool { return p.State == Open && p.End == x })
	return Op(j), j >= 0
}

// Ops appends to ops what a competitor on n vertices may do next.
func (h *Transcript) Ops(ops []Op, n uint64, oldestFirst bool) []Op {
	if h.Halted(n) {
		return ops
	}
	for j, p := range h.Paths {
		if p.State == Open && (!oldestFirst || h.Merged || h.Oldest(Op(j)) == Op(j)) {
			ops = append(ops, Op(j))
		}
	}
	if uint64(len(h.marks)) < n {
		ops = append(ops, Fresh)
	}
	return ops
}

// Record adds a query and its answer. An answer not seen before is the next
// unused placeholder; a fresh root takes its own placeholder first.
func (h *Transcript) Record(op Op, answer graph.Node) {
	j := int(op)
	if op == Fresh {
		j = len(h.Paths)
		root := graph.Node(len(h.marks))
		h.marks = append(h.marks, mark{next: graph.None, starts: j})
		h.Paths = append(h.Paths, Path{Root: root, End: root})
	} else if !h.Merged && h.Oldest(op) != op {
		h.OutOfTurn = true
	}
	p := &h.Paths[j]
	isNew := int(answer) == len(h.marks)
	h.Steps = append(h.Steps, Step{op, j, p.End, answer, isNew})
	h.marks[p.End].next = answer
	p.End = answer
	p.Length++
	switch {
	case isNew:
		h.marks = append(h.marks, mark{next: graph.None})
	case h.marks[answer].entered:
		p.State, h.Witness = Collided, true
	case answer == p.Root:
		p.State = Cycle
	default:
		other := &h.Paths[h.marks[answer].starts]
		p.End, p.Length = other.End, p.Length+other.Length
		other.State, h.Merged = Absorbed, true
	}
	h.marks[answer].entered = true
}

// String writes the edges in order, with letters for placeholders, such as
// "a→b c→d b→a". Two transcripts are equal exactly when their strings are.
func (h *Transcript) String() string {
	text := make([]byte, 0, 6*len(h.Steps))
	for i, s := range h.Steps {
		if i > 0 {
			text = append(text, ' ')
		}
		text = appendName(append(appendName(text, s.From), "→"...), s.To)
	}
	return string(text)
}

// Name returns the letter by which [Transcript.String] calls x.
func Name(x graph.Node) string { return string(appendName(nil, x)) }

func appendName(text []byte, x graph.Node) []byte {
	text = append(text, byte('a'+x%26))
	if x >= 26 {
		text = strconv.AppendInt(text, int64(x/26), 10)
	}
	return text
}
