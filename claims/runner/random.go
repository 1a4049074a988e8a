package runner

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/climb"
)

func (p *planner) listed() (cases []lemma.Case) {
	if p.claim.Search.Listed == nil {
		return nil
	}
	for _, c := range p.claim.Search.Listed(*p.claim, p.givenToSample()) {
		if p.options.MaxT == 0 || c.T <= p.options.MaxT {
			cases = append(cases, c)
		}
	}
	return cases
}

func (u *unit) tryListed(c lemma.Case, params *gopter.GenParameters) error {
	c.Seed = cmp.Or(c.Seed, uint64(params.Rng.Uint32())+1)
	if err := c.Validate(u.claim.Domain); err != nil {
		return fmt.Errorf("%s: a listed case: %w", u.claim.Name, err)
	}
	u.judge.Narrow = len(u.options.Functions) > 0 // there are few of those
	out := u.attempt(c, u.judge.Decide)
	u.judge.Narrow = false
	u.tally.countKind(c)
	u.count(&out, u.judge.Basis(), true)
	if out.Status != lemma.Unmet && out.Relation != "" && u.judge.Basis().Estimated {
		u.tally.Points = append(u.tally.Points, unitPoint{u.index, pointOf(u.judge, &out)}) // for the plots
	}
	if out.Status != lemma.Fails {
		return nil
	}
	space := u.space(c.F.N(), c.T)
	if len(u.options.Functions) > 0 {
		space.Function = c.F
	}
	return u.shrink(c, space)
}

func (u *unit) climbLadder(l ladder, params *gopter.GenParameters) error {
	t := u.newTester(l[0].Work * u.effort.depth())
	rungs, spaces := slices.Clone(l), make([]generators.Space, len(l))
	for i := range rungs {
		spaces[i] = l.space(i)
		if given := u.givenToSample(); len(given) > 0 {
			spaces[i].Function, u.sameFunction, t.caseWork = given[u.index%len(given)], true, unlimited
		}
		rungs[i].Space = edged{spaces[i], u}
		if u.claim.Domain != generators.Runs { // those have several climbs
			rungs[i].Kind = func() int { return t.kind }
		}
	}
	climber := climb.Climber[lemma.Case]{Objective: t, Params: params}
	bests := climber.Ladder(rungs, nil, func(sofar []climb.Point[lemma.Case]) bool { return l.mayClose(sofar, u.effort) })
	last := len(bests) - 1
	if bests[last].Score == climb.Found {
		return u.shrink(bests[last].Case, spaces[last])
	}
	u.tally.Closing = l.closingAfter(bests)
	if t.narrowFails() {
		return u.shrink(t.tightest.Case, spaces[last])
	}
	return nil
}

// edged is a space whose large structures are mostly at the least n at which the hypotheses
// hold, since a claim is weakest where they only just do.
type edged struct {
	generators.Space
	u *unit
}

func (s edged) Gen() gopter.Gen {
	plain := s.Space.Gen()
	return func(p *gopter.GenParameters) *gopter.GenResult {
		result := plain(p)
		result.Result = s.atEdge(result.Result.(lemma.Case), p)
		return result
	}
}

func (s edged) Move(c lemma.Case, p *gopter.GenParameters) lemma.Case {
	return s.atEdge(s.Space.Move(c, p), p)
}

func (s edged) atEdge(c lemma.Case, p *gopter.GenParameters) lemma.Case {
	if s.MaxN > 0 || s.Function != nil || s.Domain.HasStream() || len(s.u.claim.Hypotheses) == 0 {
		return c
	}
	// resizeWork is the work of building a structure and testing its hypotheses.
	const resizeWork, meetsWork = 1 << 12, 1 << 18
	meets := func(n uint64) (resized lemma.Case, met bool) {
		s.u.judge.Trial().Spend(resizeWork)
		resized, ok := s.Structures.Resized(c, n)
		s.u.within(meetsWork, func() { met = ok && s.u.judge.Meets(resized) == lemma.Holds })
		return resized, met
	}
	const asDrawn, leastEdge = 4, 64 // one in four; tables cover a smaller edge
	if _, small := meets(leastEdge); small {
		return c
	}
	if _, met := meets(c.F.N()); met && p.Rng.Intn(asDrawn) == 0 {
		return c
	}
	edge, ok := meets(s.Structures.MaxN)
	if !ok {
		return c
	}
	// Bisect on log n, until the two ends are within a part in a thousand.
	for low, high := float64(leastEdge), float64(s.Structures.MaxN); high > low*1.001+1; {
		middle := math.Sqrt(low * high)
		if smaller, ok := meets(uint64(math.Ceil(middle))); ok {
			edge, high = smaller, middle
		} else {
			low = middle
		}
	}
	return edge
}
