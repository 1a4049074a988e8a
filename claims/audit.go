package claims

import (
	"context"
	"fmt"
	"iter"
	"math"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Enumeration lets one function stand for all its relabelings, and some cases for
// others. A claim that nobody has vouched for is therefore also run without those
// reductions, as far as that is feasible. These cases are not counted again.

const (
	// maxUnreducedN is the largest n at which an audit runs every case.
	maxUnreducedN = 4
	// maxLabelledN is the largest n at which it runs every labelled function.
	maxLabelledN = 5
)

var auditNote = fmt.Sprintf("above n = %d the range takes it that the claim does not depend on the names of vertices; "+
	"up to there it ran on every labelled function", maxLabelledN)

// audited puts the audit of each size before the first level that covers it.
func (c *Claim) audited(o *Options, reduced []*level) (levels []*level) {
	if c.Vouched() {
		return reduced
	}
	n := uint64(2)
	for _, l := range reduced {
		for ; n <= l.n || o.AllN && n <= maxLabelledN; n++ {
			if n <= maxLabelledN || !c.lazy() {
				levels = append(levels, &level{n: n, rank: l.rank, audit: true, plan: c.audit(o, n)})
			}
		}
		levels = append(levels, l)
	}
	return levels
}

func (c *Claim) audit(o *Options, n uint64) func(context.Context) (*plan, error) {
	return func(ctx context.Context) (*plan, error) {
		if n > maxLabelledN {
			return c.shapeLevel(ctx, o, int(n), shuffled)
		}
		functions := int(math.Pow(float64(n), float64(n)))
		return c.enumeration(o, functions, n, func(i int) graph.Function { return labelled(n, uint64(i)) }, c.unreducedCases), nil
	}
}

// labelled returns the function whose values are the digits of code in base n.
func labelled(n, code uint64) graph.Table {
	f := make(graph.Table, n)
	for v := range f {
		f[v] = code % n
		code /= n
	}
	return f
}

// shuffled gives a shape other names than those that enumeration spells it with.
func shuffled(shape graph.Table, index int) graph.Table {
	pi := graph.NewShuffle(shape.N(), graph.Seeded(uint64(index), shape.N()))
	return graph.Relabel(shape, graph.Prefix(pi, shape.N()))
}

// unreducedCases gives f whole orderings. Past maxUnreducedN it takes only the
// ascending one, which over all f still makes every pair (f, R) up to renaming.
func (c *Claim) unreducedCases(f graph.Function, maxT uint64) iter.Seq[Case] {
	if !c.Domain.HasStream() {
		return c.cases(f, maxT)
	}
	n := f.N()
	varied := n
	if n > maxUnreducedN {
		varied = 0
	}
	return func(yield func(Case) bool) {
		if !c.Domain.HasBudget() {
			yieldOrderings(Case{F: f}, varied, yield)
			return
		}
		for t := uint64(1); t <= min(n, maxT); t++ {
			if !yieldOrderings(Case{F: f, T: t}, varied, yield) {
				return
			}
		}
	}
}
