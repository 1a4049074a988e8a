package runner

// A hypothesis on a probability is a boundary too. The search turns the share of one kind of
// component until samples can only just show that the hypotheses hold, and tries the claim there.

import (
	"cmp"
	"math"
	"slices"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

func mayReadChance(h lemma.Hypothesis) bool {
	if h.Tree == nil {
		return isOnlyGo(h)
	}
	return h.Tree.Has(func(e *tree.Expr) bool { return e.IsProbability })
}

func (p *planner) shareStages() []stage {
	c := p.claim
	if !p.searchesBoundaries() || c.Domain.HasStream() || c.Search.Structures == nil || !slices.ContainsFunc(c.Hypotheses, mayReadChance) {
		return nil
	}
	space := p.space(graph.MaxN, graph.MaxN)
	space.MaxN = 0
	work := tuning.SharesWork * uint64(p.effort/full)
	l := ladder{{Space: space, Cases: tuning.TriedEdges * (tuning.InwardSteps + lemma.MaxLooks), Work: work}}
	return []stage{{Stage: Stage{Engine: Random, Method: tunedShares, Work: work}, ladder: l, units: 1}}
}

// scout looks roughly at cases, to find the edge of the hypotheses. It decides nothing, so it may
// often be wrong.
type scout struct{ lemma.Judge }

// look reports whether the hypotheses seem to hold, and how tight the conclusion then seems.
func (s *scout) look(blend generators.Blend, share float64) (tightness float64, meets bool) {
	c, ok := blend(share)
	if !ok {
		return 0, false
	}
	c.Alpha = tuning.ScoutAlpha
	s.Load(c)
	out := s.Glance()
	return out.Tightness(), s.Basis().Concluded
}

// edge is where the hypotheses of a blend begin to hold.
type edge struct {
	blend generators.Blend
	// They seem to hold at the share, and more surely at that times inward.
	share, inward, tightness float64
}

// find bisects on the logarithm of the share. There is no edge if both ends are alike.
func (s *scout) find(blend generators.Blend) (e edge, found bool) {
	e = edge{blend: blend, share: 1, inward: tuning.ShareStep}
	outside := tuning.LeastShare
	whole, meetsWhole := s.look(blend, e.share)
	least, meetsLeast := s.look(blend, outside)
	if e.tightness = whole; meetsLeast {
		e.share, e.inward, e.tightness, outside = outside, 1/e.inward, least, e.share
	}
	if meetsWhole == meetsLeast {
		return e, false
	}
	for range tuning.ShareHalvings {
		middle := math.Sqrt(e.share * outside)
		if tightness, meets := s.look(blend, middle); meets {
			e.share, e.tightness = middle, tightness
		} else {
			outside = middle
		}
	}
	return e, true
}

// tuneShares finds the edge of each blend, and tries the claim at those where it seems tightest.
func (u *unit) tuneShares(l ladder, params *gopter.GenParameters) error {
	space, work := l.space(0), l[0].Work
	var s scout
	var edges []edge
	s.Begin(u.ctx, u.claim)
	err := s.Guard(func() {
		for blend := range space.Blends(u.claim.Variant().AllScales, params) {
			if e, found := s.find(blend); found {
				edges = append(edges, e)
			}
			if s.Work() > work {
				return
			}
		}
	})
	if err != nil {
		return err
	}
	// Of those that seem to fail, the smallest come first, as they get the most samples.
	slices.SortStableFunc(edges, func(a, b edge) int { return cmp.Compare(min(b.tightness, 1), min(a.tightness, 1)) })
	t := u.newTester(tuning.SuspectWork)
	for i := 0; i < min(len(edges), tuning.TriedEdges) && t.Work() < work && t.halfOfReserve() > 0; i++ {
		if c, fails := t.tryEdge(edges[i]); fails {
			return u.shrink(c, space)
		}
	}
	return nil
}

// tryEdge goes inwards from just outside it, until samples show that the hypotheses hold. It then
// looks further if the case seems to fail.
func (t *tester) tryEdge(e edge) (c lemma.Case, fails bool) {
	var l look
	share, ended := e.share/e.inward, true
	for step := 0; step < tuning.InwardSteps && ended && !l.Concluded; step++ {
		var ok bool
		if c, ok = e.blend(min(share, 1)); ok {
			l, ended = t.lookAt(c, tuning.ShareLooks, tuning.SharesWork)
		}
		share *= e.inward
	}
	if ended && l.Status == lemma.Undecided && l.Tightness() > 1 {
		t.fromReserve(func() { l, _ = t.lookAt(c, lemma.MaxLooks, unlimited) })
	}
	switch {
	case !ended:
		t.miss(c, errTooCostly.Error(), l.Parts)
	case l.Status == lemma.Undecided:
		t.miss(c, l.Why, l.Parts)
	case l.Concluded:
		t.keep(c, l)
	}
	return c, ended && l.Status == lemma.Fails
}
