package runner

import (
	"cmp"
	"math"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	structureUnits = 4
	// A unit makes at most this many cases, and stops early after this much work.
	structureSamples, structureWork = 48, 1 << 24
	// A changed claim gets this many times more of both.
	structureEffort = 4
)

// structures returns the space of generated structures, if the claim is to get one.
func (p *planner) structures() (space generators.Structures, ok bool) {
	wanted := p.claim.Search.Structures
	if wanted == nil || p.isStep || p.split == firstSplit || len(p.options.Functions) > 0 {
		return space, false
	}
	space = *wanted
	space.MaxT = min(space.MaxT, cmp.Or(p.options.MaxT, space.MaxT))
	return space, true
}

// ascent is a climb among structures. Its sampled cases get only a quick look, so the
// margin that it reports is that of its tightest, looked at again.
type ascent struct {
	*unit
	within    generators.Structures
	params    *gopter.GenParameters
	best      lemma.Case
	bestScore float64
}

func (u *unit) ascend(space generators.Structures, starts []lemma.Case, params *gopter.GenParameters) error {
	a := &ascent{unit: u, within: space, params: params, bestScore: notHeld}
	for _, c := range starts {
		c, err := u.seeded(c, params)
		if err != nil {
			return err
		}
		if a.keep(c, u.attempt(c), true) {
			return a.refuteBy(c)
		}
	}
	samples, work := structureSamples, uint64(structureWork)
	if u.changed {
		samples, work = samples*structureEffort, work*structureEffort
	}
	gen := space.Gen()
	for i, stop := 0, u.judge.Work()+work; i < samples && u.judge.Work() < stop; i++ {
		var c lemma.Case
		if a.best.F == nil || i%freshEvery == 0 {
			c = gen(params).Result.(lemma.Case)
		} else {
			c = space.Move(a.best, params)
		}
		if c = a.atEdge(c); a.try(c) {
			return a.refuteBy(c)
		}
	}
	if a.best.F == nil {
		return nil
	}
	return u.narrow(a.best)
}

// try judges a generated case, and reports whether it fails. One whose hypotheses a
// quick look leaves open is passed over, as a miss of the generator.
func (a *ascent) try(c lemma.Case) (fails bool) {
	a.judge.Looks = 1
	out := a.attempt(c)
	a.judge.Looks = lemma.MaxLooks
	if out.Status == lemma.Undecided && !a.judge.Basis().Concluded {
		return false
	}
	if out.Status == lemma.Undecided {
		out = a.attempt(c)
	}
	return a.keep(c, out, false)
}

func (a *ascent) keep(c lemma.Case, out lemma.Outcome, isListed bool) (fails bool) {
	earlier := a.tally.margins
	a.countGenerated(&out)
	if a.judge.Basis().Estimated {
		a.tally.margins = earlier
	}
	if isListed {
		a.keepPoint(&out)
	}
	if s := score(&out); out.Status == lemma.Holds && s >= a.bestScore {
		a.best, a.bestScore = c, s
	}
	return out.Status == lemma.Fails
}

func (a *ascent) refuteBy(c lemma.Case) error {
	c.Alpha = a.alpha
	return a.shrink(c, a.space(c.F.N(), c.T))
}

// narrow looks again at a case that held, until its sides are known closely.
func (u *unit) narrow(c lemma.Case) error {
	u.judge.Narrow = true
	out := u.attempt(c)
	u.judge.Narrow = false
	switch out.Status {
	case lemma.Holds:
		u.tally.offer(u.judge, u.index, &out)
	case lemma.Fails:
		return u.shrink(u.judge.Case(), u.space(c.F.N(), c.T))
	default:
		u.countGenerated(&out)
	}
	return nil
}

// atEdge resizes most cases to about the least n at which the hypotheses hold, since a
// claim is weakest where they only just do.
func (a *ascent) atEdge(c lemma.Case) lemma.Case {
	meets := func(n uint64) (lemma.Case, bool) {
		resized, ok := a.within.Resized(c, n)
		a.judge.Trial().Spend(resizeWork)
		return resized, ok && a.judge.Meets(resized) == lemma.Holds
	}
	edge, ok := meets(graph.MaxN)
	if !ok || len(a.claim.Hypotheses) == 0 {
		return c
	}
	const asDrawn = 4 // one in
	if a.params.Rng.Intn(asDrawn) == 0 && a.judge.Meets(c) == lemma.Holds {
		return c
	}
	// Bisect on log n, until the two ends are within a part in a thousand.
	for low, high := 1.0, float64(graph.MaxN); high > low*1.001+1; {
		middle := math.Sqrt(low * high)
		if smaller, ok := meets(uint64(math.Ceil(middle))); ok {
			edge, high = smaller, middle
		} else {
			low = middle
		}
	}
	return edge
}

// resizeWork is the work of building a structure and testing its hypotheses.
const resizeWork = 1 << 13
