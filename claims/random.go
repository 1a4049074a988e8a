package claims

import (
	"cmp"
	"context"
	"hash/fnv"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

const unitsPerWave = 8

func (c *Claim) space(maxN, maxT uint64) generators.Space {
	return generators.Space{
		Domain: c.Domain, MaxN: max(2, maxN), MaxT: max(1, maxT), Large: c.Search.Large,
		Good: c.AssumesGood(), OldestFirst: c.AssumesOldestFirst(),
	}
}

// waves returns the spaces of the random engine, small ones first, so that what
// is found first is quick to shrink.
func (c *Claim) waves(o *Options) (spaces []generators.Space) {
	switch {
	case c.Search.Samples < 0:
		return nil
	case c.Domain != generators.Runs:
		n := cmp.Or(c.Search.RandomN, 64)
		spaces = []generators.Space{c.space(max(n/4, min(n, 6)), n), c.space(n, n)}
	default:
		top := uint64(512)
		switch {
		case !c.core.isReal() || len(o.Functions) > 0:
			top = 32
		case !c.change.IsZero():
			// A constant close to the truth fails only on long runs.
			top = 8192 * uint64(max(1, min(o.Effort, 16)))
		}
		for t := uint64(8); t <= top; t *= 4 {
			spaces = append(spaces, c.space(cmp.Or(c.Search.RandomN, 8*t), t))
		}
	}
	for i := range spaces {
		spaces[i].MaxT = min(spaces[i].MaxT, cmp.Or(o.MaxT, graph.MaxN), cmp.Or(c.Computable.T, graph.MaxN))
	}
	return spaces
}

// maxNearMissT bounds the near misses of an unchanged claim. A replaced G or a
// weaker hypothesis shows on short runs too.
const maxNearMissT = 128

// nearMisses returns further waves, around the edge of G. Without them a claim whose
// G or hypotheses admit more than the paper's G would never meet such a case.
func (c *Claim) nearMisses(waves []generators.Space) (spaces []generators.Space) {
	hasRoots := c.Domain.HasBudget() && c.Domain.HasStream()
	if !hasRoots || len(c.Hypotheses) == 0 && c.core.Good == nil {
		return nil
	}
	for _, space := range waves {
		if space.MaxT <= maxNearMissT || !c.change.IsZero() && space.MaxT <= 4*maxNearMissT {
			space.Good, space.NearMisses = true, true
			spaces = append(spaces, space)
		}
	}
	return spaces
}

// waveSize returns the units in a wave and the cases in a unit.
func (c *Claim) waveSize(o *Options) (units, samples int) {
	units, samples = max(unitsPerWave, len(o.Functions)), cmp.Or(c.Search.Samples, 128)
	switch given := len(o.Functions) > 0; {
	case given && c.Domain == generators.Functions:
		return len(o.Functions), 1 // there is nothing else to vary
	case c.Domain == generators.Runs && (!c.change.IsZero() || len(o.Functions) == 1):
		units *= 4
	case given && c.Domain != generators.Runs && o.Functions[0].N() > generators.MaxWritten:
		samples = min(samples, 3) // one case may take seconds
	}
	return units * max(1, o.Effort), samples
}

// randomLevels lists the levels of the random engine, which may spend alpha.
func (c *Claim) randomLevels(o *Options, alpha float64) (levels []*level) {
	var listed []Case
	if c.Search.Listed != nil {
		for _, x := range c.Search.Listed(*c, o.Functions) {
			if o.MaxT == 0 || x.T <= o.MaxT {
				listed = append(listed, x)
			}
		}
	}
	spaces := c.waves(o)
	units, samples := c.waveSize(o)
	if len(o.Functions) > 0 && c.Domain != generators.Runs {
		spaces = spaces[max(0, len(spaces)-1):] // the waves differ only in the size of f
	}
	spaces = append(spaces, c.nearMisses(spaces)...)
	// Any unit may go on to shrink, and no shard knows what the others spend.
	alpha /= float64(len(listed)+len(spaces)*units) * float64(max(samples, 1)+maxShrinkSteps)
	add := func(units int, work func(u *unit, p *gopter.GenParameters)) {
		name := fnv.New64a()
		name.Write([]byte(c.Name))
		lane := graph.Mix(name.Sum64() + uint64(len(levels)))
		levels = append(levels, &level{rank: 3 + uint64(len(levels)), plan: func(context.Context) (*plan, error) {
			return &plan{units: units, work: func(u *unit) {
				u.alpha = alpha
				work(u, generators.Parameters(o.Seed, lane+uint64(u.index)))
			}}, nil
		}})
	}
	for _, space := range spaces {
		add(units, func(u *unit, p *gopter.GenParameters) {
			space := space
			u.lastLook = 1 // there are many of these; listed cases get every look
			if len(o.Functions) > 0 {
				space.Function, u.sameFunction = o.Functions[u.index%len(o.Functions)], true
			}
			if c, failed := u.climb(space, p, samples, u.countGenerated); failed {
				u.shrink(c, space)
			}
		})
	}
	if len(listed) > 0 {
		add(len(listed), func(u *unit, p *gopter.GenParameters) { u.tryListed(listed[u.index], p, len(o.Functions) > 0) })
	}
	return levels
}

func (u *unit) tryListed(c Case, p *gopter.GenParameters, given bool) {
	if c.Seed == 0 {
		c.Seed = uint64(p.Rng.Uint32()) + 1
	}
	if err := c.Validate(u.claim.Domain); err != nil {
		panic(trialError{err})
	}
	out := u.attempt(c)
	u.countGenerated(&out)
	if out.Status != Unmet && out.Relation != "" && len(u.series) > 0 {
		u.tally.Points = []unitPoint{{u.index, u.point(&out)}}
	}
	if out.Status == Fails {
		space := u.claim.space(c.F.N(), c.T)
		if given {
			space.Function = c.F
		}
		u.shrink(u.Case, space)
	}
}

func (u *unit) attempt(c Case) Outcome {
	u.poll()
	c.Alpha = u.alpha
	if u.sameFunction && c.F.N() > exhaustive.MaxCostN {
		u.reload(c) // below that size, the seed decides what is exact
	} else {
		u.load(c)
	}
	u.work += 32*c.T + min(c.F.N(), generators.MaxWritten)
	return u.judge()
}

func (u *unit) countGenerated(out *Outcome) float64 {
	u.tally.countKind(u.Case)
	return u.count(out)
}

// climb draws fresh cases, and then moves from the tightest, keeping each move
// that is no looser. It stops at a case that fails.
func (u *unit) climb(space generators.Space, p *gopter.GenParameters, samples int, score func(*Outcome) float64) (c Case, failed bool) {
	var best Case
	gen, bestScore := space.Gen(), 3.0*noMargin
	// A raw Prop, with our own loop around it: prop.ForAll and gopter's runner can
	// both report a false property as passed.
	var prop gopter.Prop = func(p *gopter.GenParameters) *gopter.PropResult {
		if samples--; bestScore <= noMargin || samples%4 == 0 && samples > 0 {
			c = gen(p).Result.(Case)
		} else {
			c = space.Move(best, p)
		}
		out := u.attempt(c)
		if s := score(&out); s >= bestScore {
			best, bestScore = c, s
		}
		return gopter.NewPropResult(out.Status != Fails, u.claim.Name)
	}
	for samples > 0 {
		if prop(p).Status == gopter.PropFalse {
			return u.Case, true
		}
	}
	return Case{}, false
}
