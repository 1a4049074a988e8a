package competitor

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Normalized is an oldest-first policy that imitates another policy.
type Normalized interface {
	Policy
	// Virtual returns the transcript that the imitated policy believes it has
	// made, given the actual one.
	Virtual(actual *Transcript) *Transcript
}

// OldestFirst is the construction of Lemma 3. It runs p on a virtual transcript.
// When p extends a path, the oldest actual path of that length takes its place.
func OldestFirst(p Policy) Normalized { return &virtual{policy: p} }

type virtual struct {
	policy  Policy
	h       Transcript
	pending Op           // the virtual operation whose answer is awaited
	twin    []graph.Node // the virtual placeholder of each actual one
}

func (v *virtual) Virtual(actual *Transcript) *Transcript {
	switch len(actual.Steps) {
	case 0:
		v.h.Reset()
		v.twin = v.twin[:0]
	case len(v.h.Steps) + 1:
		for len(v.twin) < actual.Placeholders() {
			v.twin = append(v.twin, graph.Node(len(v.twin)))
		}
		v.h.Record(v.pending, v.twin[actual.Steps[len(v.h.Steps)].To])
	}
	return &v.h
}

func (v *virtual) Next(actual *Transcript, n uint64, coins graph.Coins) Op {
	v.pending = v.policy.Next(v.Virtual(actual), n, coins)
	if v.pending == Fresh {
		return Fresh
	}
	root := v.h.Paths[v.pending].Root
	op := Op(slices.IndexFunc(actual.Paths, func(p Path) bool { return v.twin[p.Root] == root }))
	if actual.Merged {
		return op
	}
	oldest := actual.Oldest(op)
	x, y := actual.Paths[op].Root, actual.Paths[oldest].Root
	for ; x != graph.None; x, y = actual.Next(x), actual.Next(y) {
		v.twin[x], v.twin[y] = v.twin[y], v.twin[x]
	}
	return oldest
}
