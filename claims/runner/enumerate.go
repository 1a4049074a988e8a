package runner

import (
	"cmp"
	"context"
	"fmt"
	"iter"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

func (p *planner) shapeLevels(maxN uint64) (levels []*level) {
	for n := uint64(2); n <= maxN; n++ {
		levels = append(levels, &level{n: n, rank: n, closes: true, divide: p.byFunction(p.shapes(n))})
	}
	return levels
}

func (p *planner) shapes(n uint64) enumeration {
	return enumeration{
		n: n, functions: int(exhaustive.NumShapes(int(n))), cases: p.cases, minimality: lemma.Smallest,
		function: func(u *unit, i int) graph.Function { return u.cursor.At(int(n), uint64(i)) },
	}
}

// enumeration is every case of some numbered functions, on at most n vertices.
type enumeration struct {
	n         uint64
	functions int
	function  func(u *unit, i int) graph.Function
	// cases yields those of f with budgets up to maxT, but for the competitor's queries.
	cases      func(f graph.Function, maxT uint64) iter.Seq[lemma.Case]
	minimality lemma.Minimality
}

// byFunction makes a unit of each function, or of each of several interleaved slices of
// its cases if it has many orderings.
func (p *planner) byFunction(e enumeration) func(context.Context) (*job, error) {
	perFunction := 1
	if p.claim.Domain.HasStream() {
		for n := uint64(tuning.FirstSlicedN); n <= min(e.n, tuning.LastSlicedN); n++ {
			perFunction *= tuning.SliceGrowth
		}
	}
	work := func(u *unit) error {
		f := e.function(u, u.index/perFunction)
		u.judge.Load(lemma.Case{F: f})
		turn := 0
		for base := range e.cases(f, cmp.Or(p.options.MaxT, f.N())) {
			turn++
			if turn%perFunction == u.index%perFunction && u.anyScheduleFails(base) {
				return u.endAt(func(c lemma.Case) error { return u.refute(c, e.minimality) })
			}
		}
		return nil
	}
	return into(e.functions*perFunction, work)
}

// anyScheduleFails judges base with each schedule in turn, or just once if it needs
// none. It stops at a case that fails.
func (u *unit) anyScheduleFails(base lemma.Case) bool {
	u.judge.Reload(base)
	if u.claim.Domain != generators.Runs {
		return u.enumeratedFails()
	}
	if u.good && !u.judge.Trial().Good() {
		u.tally.countUnmet(lemma.GoodEvent().Name, 1) // all its schedules count as one case
		return false
	}
	for run := range exhaustive.Schedules(base.F, base.R(), base.T, u.oldestFirst) {
		base.Queries = run.Queries()
		u.judge.Reload(base)
		if u.enumeratedFails() {
			return true
		}
	}
	return false
}

// gaveUp ends an enumeration at a case that took too much work.
type gaveUp struct{ error }

// endAt ends the unit at the loaded case, which failed or was given up.
func (u *unit) endAt(report func(lemma.Case) error) error {
	if u.gaveUp != "" {
		return gaveUp{fmt.Errorf("%s, at %s", u.gaveUp, u.judge.Point().Where())}
	}
	return report(u.judge.Case())
}

// enumeratedFails judges and counts the loaded case, and reports whether the unit
// ends there. Only a case that was decided exactly and whole counts as held.
func (u *unit) enumeratedFails() bool {
	out := u.judge.Decide()
	basis := u.judge.Basis()
	switch {
	case basis.GaveUp && out.Status == lemma.Undecided:
		u.gaveUp = out.Why
		return true
	case basis.Estimated:
		u.noteOpen()
		u.tally.countUndecided(len(u.claim.Parts), "a value had to be sampled, which verifies nothing")
		return false
	case basis.Partly != "" && out.Status == lemma.Holds:
		u.noteOpen()
		u.tally.countUndecided(len(u.claim.Parts), basis.Partly+", which verifies nothing")
		return false
	}
	u.count(&out, basis, true)
	return out.Status == lemma.Fails
}

func (p *planner) cases(f graph.Function, maxT uint64) iter.Seq[lemma.Case] {
	switch p.claim.Domain {
	case generators.Functions:
		return only(lemma.Case{F: f})
	case generators.Policies:
		return policies(f)
	case generators.Subsets:
		return subsets(f)
	case generators.Orderings:
		return orderings(lemma.Case{F: f}, f.N())
	case generators.Budgets:
		return atEachBudget(f, maxT, only)
	case generators.Roots:
		return atEachBudget(f, maxT, roots)
	}
	return atEachBudget(f, maxT, func(c lemma.Case) iter.Seq[lemma.Case] { return orderings(c, f.N()) })
}

func only(c lemma.Case) iter.Seq[lemma.Case] {
	return func(yield func(lemma.Case) bool) { yield(c) }
}

func policies(f graph.Function) iter.Seq[lemma.Case] {
	return func(yield func(lemma.Case) bool) {
		for k := range uint64(generators.EnumeratedPolicies) {
			if !yield(lemma.Case{F: f, Policy: k}) {
				return
			}
		}
	}
}

func subsets(f graph.Function) iter.Seq[lemma.Case] {
	return func(yield func(lemma.Case) bool) {
		for members := range uint64(1) << f.N() {
			c := lemma.Case{F: f}
			for v := range f.N() {
				if members>>v&1 == 1 {
					c.Queries = append(c.Queries, v)
				}
			}
			if !yield(c) {
				return
			}
		}
	}
}

// orderings gives c each way to fill the first positions of R.
func orderings(c lemma.Case, positions uint64) iter.Seq[lemma.Case] {
	return func(yield func(lemma.Case) bool) {
		for r := range exhaustive.Orderings(c.F.N(), positions) {
			c.Stream = r
			if !yield(c) {
				return
			}
		}
	}
}

// roots cuts R off after t positions. The rest is not varied, so it must not be read.
func roots(c lemma.Case) iter.Seq[lemma.Case] {
	return func(yield func(lemma.Case) bool) {
		for x := range orderings(c, c.T) {
			x.Stream = x.Stream[:c.T:c.T]
			if !yield(x) {
				return
			}
		}
	}
}

func atEachBudget(f graph.Function, maxT uint64, cases func(lemma.Case) iter.Seq[lemma.Case]) iter.Seq[lemma.Case] {
	return func(yield func(lemma.Case) bool) {
		for t := uint64(1); t <= min(f.N(), maxT); t++ {
			for c := range cases(lemma.Case{F: f, T: t}) {
				if !yield(c) {
					return
				}
			}
		}
	}
}
