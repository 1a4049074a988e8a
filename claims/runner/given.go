package runner

// Runs on functions that the user names. Each of those was asked for, so none of their cases
// may drop out in silence.

import (
	"cmp"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// givenLimits is the largest given function whose cases are all enumerated.
var givenLimits = map[generators.Domain]uint64{
	generators.Functions: graph.MaxN,
	generators.Policies:  graph.MaxN,
	generators.Budgets:   generators.MaxWritten,
	generators.Subsets:   16,
	generators.Roots:     8,
	generators.Orderings: 8,
	generators.Runs:      8,
}

func (p *planner) givenLimit() uint64 {
	return min(givenLimits[p.claim.Domain], cmp.Or(p.claim.Search.Limit, exhaustive.MaxCostN))
}

// given parts the functions between the engines.
func (p *planner) given() (enumerated, sampled []graph.Function) {
	for _, f := range p.options.Functions {
		if f.N() <= p.givenLimit() && p.options.Engine != Random {
			enumerated = append(enumerated, f)
		} else {
			sampled = append(sampled, f)
		}
	}
	if len(sampled) > 0 && p.split < eachFunction {
		return nil, p.options.Functions
	}
	return enumerated, sampled
}

func (p *planner) givenToSample() []graph.Function {
	_, sampled := p.given()
	return sampled
}

func (p *planner) givenLevel(largest uint64) *level {
	given, _ := p.given()
	e := enumeration{
		n: largest, functions: len(given), cases: p.cases, minimality: lemma.AsGiven,
		function: func(_ *unit, i int) graph.Function { return given[i] },
	}
	return &level{n: largest, closes: true, divide: p.byFunction(e)}
}

// everyBudget lists the cases of the sampled functions that have few.
func (p *planner) everyBudget() (cases []lemma.Case) {
	if p.claim.Domain != generators.Budgets || p.split < eachFunction {
		return nil
	}
	for _, f := range p.givenToSample() {
		if f.N() <= tuning.MaxEveryBudgetN {
			cases = slices.AppendSeq(cases, p.cases(f, p.maxT()))
		}
	}
	return cases
}

// maxOpenBudgets is the most that a result lists.
const maxOpenBudgets = 256

// openBudgets are the least budgets at which a case on a given function was left undecided.
type openBudgets []uint64

func (b openBudgets) with(more ...uint64) openBudgets {
	all := slices.Compact(slices.Sorted(slices.Values(slices.Concat(b, more))))
	return all[:min(len(all), maxOpenBudgets)]
}

// noteOpen records that the loaded case is undecided.
func (u *unit) noteOpen() {
	if len(u.options.Functions) > 0 && u.claim.Domain.HasBudget() {
		u.tally.Open = u.tally.Open.with(u.judge.Size().T)
	}
}

// allowForGiven keeps what was decided on some functions, or at some budgets, from speaking
// for the others.
func (r *Result) allowForGiven(p *planner, t *tallies) {
	enumerated, sampled := p.given()
	if len(enumerated)+len(sampled) == 0 || p.claim.IsArithmetic() {
		return
	}
	r.UndecidedBudgets = t.all.Open
	instead := map[lemma.Verdict]lemma.Verdict{}
	switch {
	case t.all.undecidedOrMissed().total() > 0 && p.split >= eachFunction:
		instead[lemma.Verified], instead[lemma.Supported] = lemma.Inconclusive, lemma.Inconclusive
	case len(sampled) > 0 && len(enumerated) > 0 && t.sampled.Cases == 0:
		instead[lemma.Verified] = lemma.Inconclusive
		r.note("%d of the functions were not tried: they are too large to enumerate, and were not sampled", len(sampled))
	case len(sampled) > 0:
		instead[lemma.Verified] = lemma.Supported
	}
	r.weaken(instead)
}
