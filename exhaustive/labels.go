package exhaustive

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// This is OPT(f) from its definition, with no lemma of Section 3. A uniform
// relabeling is the hardest input law, since any algorithm can apply one itself.
// So OPT(f) is the least mean cost of a decision tree over all n! relabelings.
// Labels not yet seen are interchangeable under that law, so the tree asks only
// for the least of them, and one new answer stands for all.

// MaxLabelsN is the largest n for [OptOverLabels].
const MaxLabelsN = 9

// labelling holds the values of a function, four bits each. In a partial one, the
// value MaxLabelsN stands for an edge not known.
type labelling uint64

const bitsPerValue = 4

func (g labelling) at(v int) int { return int(g >> (bitsPerValue * v) & (1<<bitsPerValue - 1)) }

func (g labelling) with(v, value int) labelling {
	return g ^ labelling(g.at(v)^value)<<(bitsPerValue*v)
}

// OptOverLabels returns OPT(f) as the cost of the best decision tree on concrete
// labels. It shares nothing with [Game], and is far slower.
func OptOverLabels(f graph.Function) *big.Rat {
	n := f.N()
	mustFit("OPT over labels", n, MaxLabelsN)
	var inputs []labelling
	for pi := range Orderings(n, n) {
		var g labelling
		for v, value := range graph.Relabel(f, pi) {
			g = g.with(v, int(value))
		}
		inputs = append(inputs, g)
	}
	slices.Sort(inputs)
	inputs = slices.Compact(inputs) // each occurs equally often
	var nothing labelling
	for v := range int(n) {
		nothing = nothing.with(v, MaxLabelsN)
	}
	tree := decisionTree{n: int(n), least: map[labelling]uint64{}}
	return ratio(tree.cost(nothing, 0, 0, inputs), uint64(len(inputs)))
}

type decisionTree struct {
	n     int
	least map[labelling]uint64
}

// cost returns the fewest further queries, summed over the inputs that fit what
// is known. The labels below seen have appeared, and those in heads as answers.
func (d *decisionTree) cost(known labelling, seen int, heads uint, inputs []labelling) uint64 {
	if len(inputs) == 0 || bits.OnesCount(heads) == d.n {
		return 0
	}
	if least, solved := d.least[known]; solved {
		return least
	}
	least := uint64(math.MaxUint64)
	for v := range min(seen+1, d.n) {
		if known.at(v) == MaxLabelsN {
			least = min(least, d.costAfterAsking(v, known, max(seen, v+1), heads, inputs))
		}
	}
	d.least[known] = least
	return least
}

func (d *decisionTree) costAfterAsking(v int, known labelling, seen int, heads uint, inputs []labelling) uint64 {
	var byAnswer [MaxLabelsN][]labelling
	for _, g := range inputs {
		if answer := g.at(v); answer <= seen && heads>>answer&1 == 0 { // otherwise alike, or a collision
			byAnswer[answer] = append(byAnswer[answer], g)
		}
	}
	total := uint64(len(inputs))
	for answer, fitting := range byAnswer[:d.n] {
		further := d.cost(known.with(v, answer), max(seen, answer+1), heads|1<<answer, fitting)
		if answer == seen {
			further *= uint64(d.n - seen)
		}
		total += further
	}
	return total
}
