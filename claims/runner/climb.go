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
	effort := climbEffort{samples: samples, work: u.claim.Search.UnitWork, fresh: true}
	if found, failed := u.climb(space, params, nil, effort, u.countGenerated); failed {
		return u.shrink(found.Case, space)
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
	u.judge.Trial().Spend(buildWork*c.T + min(c.F.N(), generators.MaxWritten))
	// What is known of f can be kept, unless the seed decides what is exact. It may stem
	// from another seed, though, so a failure must also show as it will be replayed.
	if u.sameFunction && c.F.N() > exhaustive.MaxCostN {
		u.judge.Reload(c)
		if out := u.judge.Decide(); out.Status != lemma.Fails || !u.judge.Basis().Estimated {
			return out
		}
	}
	u.judge.Load(c)
	return u.judge.Decide()
}

func (u *unit) countGenerated(out *lemma.Outcome) {
	u.tally.countKind(u.judge.Case())
	u.count(out)
}

// freshEvery is how often a climb draws a new case in place of a move.
const freshEvery = 4

// climbEffort bounds a climb.
type climbEffort struct {
	samples int
	work    uint64 // 0 for no bound
	// fresh mixes new cases among the moves.
	fresh bool
}

// climb tries the starts, or else fresh cases, and then moves from the tightest, keeping
// each move that is no looser. It shows each outcome to visit. It returns the tightest
// case, or the first that fails.
func (u *unit) climb(space generators.Space, params *gopter.GenParameters, starts []lemma.Case, effort climbEffort, visit func(*lemma.Outcome)) (best lane, failed bool) {
	gen, stop := space.Gen(), u.judge.Work()+effort.work
	best.score = nothingYet
	for left := effort.samples + len(starts); left > 0; left-- {
		var c lemma.Case
		switch {
		case len(starts) > 0:
			c, starts = starts[0], starts[1:]
		case effort.work > 0 && u.judge.Work() > stop:
			return best, false
		case best.score <= lemma.NoMargin || effort.fresh && left%freshEvery == 1 && left > 1:
			c = gen(params).Result.(lemma.Case)
		default:
			c = space.Move(best.Case, params)
		}
		out := u.attempt(c)
		visit(&out)
		if out.Status == lemma.Fails {
			return lane{Case: u.judge.Case()}, true
		}
		if s := score(&out); s >= best.score {
			best = lane{c, s}
		}
		if u.judge.Basis().GaveUp {
			break
		}
	}
	return best, false
}
