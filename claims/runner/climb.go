package runner

import (
	"fmt"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// The scores of a climb, below the tightness of any case that held.
const (
	notHeld    = 2 * lemma.NoMargin
	nothingYet = 3 * lemma.NoMargin
)

func score(out *lemma.Outcome) float64 {
	if out.Status != lemma.Holds {
		return notHeld
	}
	return out.Tightness()
}

func (u *unit) tryGenerated(space generators.Space, params *gopter.GenParameters, samples int) error {
	u.judge.Looks = 2 // there are many of these; listed cases get every look
	if given := u.options.Functions; len(given) > 0 {
		space.Function, u.sameFunction = given[u.index%len(given)], true
	}
	if c, failed := u.climb(space, params, samples, u.countGenerated); failed {
		return u.shrink(c, space)
	}
	return nil
}

// seeded makes a listed case ready to be judged.
func (u *unit) seeded(c lemma.Case, params *gopter.GenParameters) (lemma.Case, error) {
	if c.Seed == 0 {
		c.Seed = uint64(params.Rng.Uint32()) + 1
	}
	if err := c.Validate(u.claim.Domain); err != nil {
		return c, fmt.Errorf("%s: a listed case: %w", u.claim.Name, err)
	}
	return c, nil
}

// keepPoint keeps the listed case that was just sampled, for the plots.
func (u *unit) keepPoint(out *lemma.Outcome) {
	if out.Status != lemma.Unmet && out.Relation != "" && u.judge.Basis().Estimated {
		u.tally.Points = append(u.tally.Points, unitPoint{u.index, pointOf(u.judge, out)})
	}
}

func (u *unit) tryListed(c lemma.Case, params *gopter.GenParameters) error {
	c, err := u.seeded(c, params)
	if err != nil {
		return err
	}
	u.judge.Narrow = len(u.options.Functions) > 0 // there are few of those
	out := u.attempt(c)
	u.judge.Narrow = false
	u.countGenerated(&out)
	u.keepPoint(&out)
	if out.Status != lemma.Fails {
		return nil
	}
	space := u.space(c.F.N(), c.T)
	if len(u.options.Functions) > 0 {
		space.Function = c.F
	}
	return u.shrink(u.judge.Case(), space)
}

// buildWork is the work of building a case, for each root.
const buildWork = 32

func (u *unit) attempt(c lemma.Case) lemma.Outcome {
	c.Alpha = u.alpha
	if u.sameFunction && c.F.N() > exhaustive.MaxCostN {
		u.judge.Reload(c) // below that size, the seed decides what is exact
	} else {
		u.judge.Load(c)
	}
	u.judge.Trial().Spend(buildWork*c.T + min(c.F.N(), generators.MaxWritten))
	return u.judge.Decide()
}

func (u *unit) countGenerated(out *lemma.Outcome) {
	u.tally.countKind(u.judge.Case())
	u.count(out)
}

// freshEvery is how often a climb draws a new case in place of a move.
const freshEvery = 4

// climb draws fresh cases, and then moves from the tightest, keeping each move
// that is no looser. It shows each outcome to visit, and stops at a case that fails.
func (u *unit) climb(space generators.Space, params *gopter.GenParameters, samples int, visit func(*lemma.Outcome)) (c lemma.Case, failed bool) {
	var best lemma.Case
	gen, bestScore := space.Gen(), float64(nothingYet)
	// A raw Prop, with our own loop around it: prop.ForAll and gopter's runner can
	// both report a false property as passed.
	var prop gopter.Prop = func(params *gopter.GenParameters) *gopter.PropResult {
		samples--
		if bestScore <= lemma.NoMargin || samples%freshEvery == 0 && samples > 0 {
			c = gen(params).Result.(lemma.Case)
		} else {
			c = space.Move(best, params)
		}
		out := u.attempt(c)
		visit(&out)
		if s := score(&out); s >= bestScore {
			best, bestScore = c, s
		}
		return gopter.NewPropResult(out.Status != lemma.Fails, u.claim.Name)
	}
	limit, start := u.claim.Search.UnitWork, u.judge.Work()
	for samples > 0 {
		if prop(params).Status == gopter.PropFalse {
			return u.judge.Case(), true
		}
		if u.judge.Basis().GaveUp || limit > 0 && u.judge.Work()-start > limit {
			break
		}
	}
	return lemma.Case{}, false
}
