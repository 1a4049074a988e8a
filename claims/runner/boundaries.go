package runner

// The full search also tries the cases at the boundaries of the definitions, scale by scale.

import (
	"cmp"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/climb"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// searchesBoundaries reports whether the claim is new or changed, and may be given any function.
func (p *planner) searchesBoundaries() bool {
	return p.split >= withBoundaries && p.effort >= full && len(p.options.Functions) == 0
}

// boundaryStages returns one with all the cases at small budgets, and one with few at large ones.
func (p *planner) boundaryStages() (near, far []stage) {
	c := p.claim
	if !p.searchesBoundaries() || !c.Domain.HasBudget() || !c.Domain.HasStream() || c.Search.Samples < 0 {
		return nil, nil
	}
	maxN, top := cmp.Or(c.Search.RandomN, graph.MaxN), p.effort.longestRun()
	if c.Domain == generators.Roots {
		maxN, top = cmp.Or(c.Search.RandomN, tuning.DefaultRandomN), tuning.NearBoundaryT
	}
	if !c.Core().IsReal() {
		top = min(top, tuning.ProbedT)
	}
	top = min(top, p.maxT(), maxN/2)
	cases := cmp.Or(c.Search.Samples, tuning.DefaultSamples) * tuning.MaxDepth
	var small, large ladder
	for t := uint64(tuning.FirstBoundaryT); t/2 < top; t *= 2 {
		space := p.space(min(tuning.BoundaryTable*t, maxN), min(t, top))
		space.Good, space.NearMisses, space.Large, space.Structures = true, true, c.Search.Large, nil
		rung := climb.Rung[lemma.Case]{Space: space, Cases: cases, Work: tuning.BoundaryWork}
		if t <= tuning.NearBoundaryT {
			small = append(small, rung)
		} else {
			large = append(large, rung)
		}
	}
	return boundaryStage(small), boundaryStage(large)
}

func boundaryStage(l ladder) []stage {
	if len(l) == 0 {
		return nil
	}
	last := l.space(len(l) - 1)
	work := uint64(len(l)) * tuning.BoundaryWork
	return []stage{{Stage: Stage{Engine: Random, Method: atBoundaries, MaxN: last.MaxN, MaxT: last.MaxT, Work: work}, ladder: l, units: 1}}
}

// tryBoundaries ends each rung when its cases or its work run out.
func (u *unit) tryBoundaries(l ladder) error {
	t, own := u.newTester(l[0].Work), u.ownEvent()
	for i, rung := range l {
		space := l.space(i)
		for _, budgets := range u.boundariesIn(space, own) {
			if c, fails := t.tryUntil(rung, space, budgets); fails {
				space.MaxN = max(space.MaxN, c.F.N())
				return u.shrink(c, space)
			}
		}
	}
	return nil
}

func (t *tester) tryUntil(rung climb.Rung[lemma.Case], space generators.Space, budgets []generators.Boundaries) (c lemma.Case, fails bool) {
	stop, left := t.Work()+rung.Work, rung.Cases/2 // a rung may have two lists
	for _, b := range budgets {
		for c := range space.At(b) {
			if t.Score(c) == climb.Found {
				return c, true
			}
			if left--; left <= 0 || t.Work() > stop {
				return c, false
			}
		}
	}
	return c, false
}

// event is G, or what a claim has in its place.
type event = func(f graph.Function, r graph.Stream, t uint64) bool

// boundariesIn returns those of G, and then those of the claim's own event, if it has one.
func (u *unit) boundariesIn(space generators.Space, own event) [][]generators.Boundaries {
	var ofCore event
	if good := u.claim.Core().Good; good != nil {
		ofCore = func(f graph.Function, r graph.Stream, t uint64) bool {
			u.judge.Trial().Spend(0) // the run may have been stopped
			return good(f, r, t)
		}
	}
	lists := [][]generators.Boundaries{u.atBudgets(space.MaxT, ofCore)}
	if own != nil && space.MaxT <= tuning.ProbedHypothesisT {
		lists = append(lists, u.atBudgets(space.MaxT, own))
	}
	return lists
}

// atBudgets has those up to t at which the boxes round least and most.
func (u *unit) atBudgets(t uint64, probed event) (list []generators.Boundaries) {
	budgets := slices.Compact([]uint64{t, t - 1, t - t/4, t/2 + 1})
	if probed != nil && t > tuning.CheapProbeT {
		budgets = budgets[:1]
	}
	for _, budget := range budgets {
		list = append(list, generators.Boundaries{T: budget, Walkers: u.claim.Variant().AllScales, Good: probed, Few: t > tuning.NearBoundaryT})
	}
	return list
}

// ownEvent returns the hypotheses of a claim that does not assume G, if one of them may stand in its
// place, as a G does that is written out as a formula. They see a competitor after its first query.
func (u *unit) ownEvent() event {
	c := u.claim
	if u.good || !slices.ContainsFunc(c.Hypotheses, mayReadRoots) {
		return nil
	}
	judge := new(lemma.Judge)
	judge.Begin(u.ctx, c)
	return func(f graph.Function, r graph.Stream, t uint64) bool {
		x := lemma.Case{F: f, T: t, Stream: graph.Prefix(r, t)}
		if c.Domain == generators.Runs {
			x.Queries = x.Stream[:1]
		}
		return judge.Work() < tuning.ProbingWork && judge.Meets(x) == lemma.Holds
	}
}

func mayReadRoots(h lemma.Hypothesis) bool {
	if h.Tree == nil {
		return isOnlyGo(h)
	}
	return h.Tree.Reads.Any(tree.ReadsRoots)
}

// isOnlyGo reports whether nothing can be told of what a hypothesis reads.
func isOnlyGo(h lemma.Hypothesis) bool { return h.Holds != nil && h.Formula == "" }
