package runner

import (
	"fmt"
	"iter"
	"math"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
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
func (p *planner) audited(reduced []*level) (levels []*level) {
	if p.vouched {
		return reduced
	}
	n := uint64(2)
	for _, l := range reduced {
		covered := l.n
		if p.options.AllN {
			covered = maxLabelledN
		}
		for ; n <= covered; n++ {
			if n <= maxLabelledN || !p.claim.Lazy() {
				levels = append(levels, &level{n: n, rank: l.rank, audit: true, divide: p.byFunction(p.audit(n))})
			}
		}
		levels = append(levels, l)
	}
	return levels
}

func (p *planner) audit(n uint64) enumeration {
	e := p.shapes(n)
	if n > maxLabelledN {
		shape := e.function
		e.function = func(u *unit, i int) graph.Function { return shuffled(shape(u, i), i) }
		return e
	}
	e.functions = int(math.Pow(float64(n), float64(n)))
	e.function = func(_ *unit, i int) graph.Function { return labelled(n, uint64(i)) }
	e.cases = p.unreducedCases
	return e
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
func shuffled(shape graph.Function, index int) graph.Table {
	pi := graph.NewShuffle(shape.N(), graph.Seeded(uint64(index), shape.N()))
	return graph.Relabel(shape, graph.Prefix(pi, shape.N()))
}

// unreducedCases gives f whole orderings. Past maxUnreducedN it takes only the
// ascending one, which over all f still makes every pair (f, R) up to renaming.
func (p *planner) unreducedCases(f graph.Function, maxT uint64) iter.Seq[lemma.Case] {
	varied := f.N()
	if varied > maxUnreducedN {
		varied = 0
	}
	withOrderings := func(c lemma.Case) iter.Seq[lemma.Case] { return orderings(c, varied) }
	switch domain := p.claim.Domain; {
	case !domain.HasStream():
		return p.cases(f, maxT)
	case !domain.HasBudget():
		return withOrderings(lemma.Case{F: f})
	}
	return atEachBudget(f, maxT, withOrderings)
}
