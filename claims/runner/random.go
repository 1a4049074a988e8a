package runner

import (
	"cmp"
	"context"
	"hash/fnv"
	"slices"

	"github.com/leanovate/gopter"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	unitsPerWave   = 8
	defaultSamples = 128
	defaultRandomN = 64
	// firstRandomRank lets the smallest enumerated sizes go before any sampling.
	firstRandomRank = 3

	// The first wave of tables has a quarter of the size, but at least smallTables.
	smallTables = 6

	// Waves of runs grow in t, on tables of tablePerRoot·t vertices.
	firstRunT, waveGrowth, tablePerRoot = 8, 4, 8
	// The last t is shortRunT if each case is costly or f is fixed. A constant close
	// to the truth fails only on long runs, so under the first split, which has no
	// ladders, a changed claim goes to longRunT.
	shortRunT, usualRunT, longRunT = 32, 512, 8192
	maxRunEffort                   = 16

	// moreUnits multiplies the units of runs on a changed claim or a single function.
	moreUnits = 4
	// fewSamples is for a large given function, on which one case may take seconds.
	fewSamples = 3

	// A step that is checked along with its claim gets a few cases, and if they are
	// about all of f, ones on which every value is exact.
	stepUnits, stepSamples, stepRandomN = 2, 48, 8
)

func (p *planner) space(maxN, maxT uint64) generators.Space {
	return generators.Space{
		Domain: p.claim.Domain, MaxN: max(2, maxN), MaxT: max(1, maxT), Large: p.claim.Search.Large,
		Good: p.good, OldestFirst: p.oldestFirst,
		Boxes: p.claim.Variant().Boxes, CapBase: p.claim.Variant().AllScales.CapBase,
	}
}

// waves returns the spaces of the random engine, small ones first, so that what
// is found first is quick to shrink.
func (p *planner) waves() (spaces []generators.Space) {
	c, o := p.claim, p.options
	n := cmp.Or(c.Search.RandomN, defaultRandomN)
	if p.isStep && !c.Domain.HasStream() {
		n = min(n, stepRandomN)
	}
	switch {
	case c.Search.Samples < 0 || p.climbsLadders():
		return nil
	case c.Domain == generators.Runs:
		for t := uint64(firstRunT); t <= p.longestRun(); t *= waveGrowth {
			spaces = append(spaces, p.space(cmp.Or(c.Search.RandomN, tablePerRoot*t), t))
		}
	case len(o.Functions) > 0:
		spaces = append(spaces, p.space(n, n)) // a second wave would differ only in the size of f
	default:
		spaces = append(spaces, p.space(max(n/waveGrowth, min(n, smallTables)), n), p.space(n, n))
	}
	maxT := min(cmp.Or(o.MaxT, graph.MaxN), cmp.Or(c.Computable.T, graph.MaxN))
	for i := range spaces {
		spaces[i].MaxT = min(spaces[i].MaxT, maxT)
	}
	spaces = append(spaces, p.nearMisses(spaces)...)
	slices.SortStableFunc(spaces, func(a, b generators.Space) int { return cmp.Compare(a.MaxT, b.MaxT) })
	return spaces
}

func (p *planner) longestRun() uint64 {
	switch {
	case p.isStep || !p.claim.Core().IsReal() || len(p.options.Functions) > 0:
		return shortRunT
	case p.changed && p.split == firstSplit:
		return longRunT * uint64(max(1, min(p.options.Effort, maxRunEffort)))
	}
	return usualRunT
}

// nearMisses returns further waves, around the edge of G. Without them a claim whose
// G or hypotheses admit more than the paper's G would never meet such a case.
func (p *planner) nearMisses(waves []generators.Space) (spaces []generators.Space) {
	c := p.claim
	hasRoots := c.Domain.HasBudget() && c.Domain.HasStream()
	mayAdmitMore := len(c.Hypotheses) > 0 || c.Core().Good != nil
	if !hasRoots || !mayAdmitMore || p.split == firstSplit || p.isStep {
		return nil
	}
	for i, space := range waves {
		repeats := i > 0 && c.Domain == generators.Runs && space.MaxT == waves[i-1].MaxT
		if space.MaxT <= nearMissT && !repeats {
			space.Good, space.NearMisses = true, true
			spaces = append(spaces, space)
		}
	}
	return spaces
}

// waveSize returns the units in a wave and the cases in a unit.
func (p *planner) waveSize() (units, samples int) {
	domain, given := p.claim.Domain, p.options.Functions
	units, samples = max(unitsPerWave, len(given)), cmp.Or(p.claim.Search.Samples, defaultSamples)
	if p.isStep {
		units, samples = max(stepUnits, len(given)), min(samples, stepSamples)
	}
	switch {
	case domain == generators.Runs:
		if !p.isStep && (p.changed || len(given) == 1) {
			units *= moreUnits
		}
	case len(given) == 0:
	case domain == generators.Functions:
		return len(given), 1 // there is nothing else to vary
	case given[0].N() > generators.MaxWritten:
		samples = min(samples, fewSamples)
	}
	return units * max(1, p.options.Effort), samples
}

func (p *planner) listed() (cases []lemma.Case) {
	if p.claim.Search.Listed == nil {
		return nil
	}
	for _, c := range p.claim.Search.Listed(*p.claim, p.options.Functions) {
		if p.options.MaxT == 0 || c.T <= p.options.MaxT {
			cases = append(cases, c)
		}
	}
	return cases
}

// randomLevels lists the levels of the random engine, which may spend alpha.
func (p *planner) randomLevels(alpha float64) (levels []*level) {
	listed, waves := p.listed(), p.waves()
	units, samples := p.waveSize()
	// Any unit may go on to shrink, and no shard knows what the others spend.
	structures, ascends := p.structures()
	ascents := 0
	if ascends {
		ascents = structureUnits * max(1, p.options.Effort)
	}
	cases := (len(listed) + len(waves)*units + 2*ascents) * (max(samples, 1) + maxShrinkSteps)
	var plans []ladderPlan
	if p.climbsLadders() {
		plans = p.ladderPlans()
	}
	for _, l := range plans {
		cases += ladders * max(1, p.options.Effort) * (l.mostCases() + maxShrinkSteps)
	}
	alpha /= float64(cases)
	add := func(units int, work func(*unit, *gopter.GenParameters) error) {
		name := fnv.New64a()
		name.Write([]byte(p.claim.Name))
		lane := graph.Mix(name.Sum64() + uint64(len(levels)))
		seeded := &plan{units: units, work: func(u *unit) error {
			u.alpha = alpha
			return work(u, generators.Parameters(p.options.Seed, lane+uint64(u.index)))
		}}
		levels = append(levels, &level{
			rank: firstRandomRank + uint64(len(levels)),
			plan: func(context.Context) (*plan, error) { return seeded, nil },
		})
	}
	for _, space := range waves {
		add(units, func(u *unit, params *gopter.GenParameters) error { return u.tryGenerated(space, params, samples) })
	}
	for _, l := range plans {
		add(ladders*max(1, p.options.Effort), func(u *unit, params *gopter.GenParameters) error { return u.climbLadder(l, params) })
	}
	if ascends {
		add(ascents, func(u *unit, params *gopter.GenParameters) error {
			var starts []lemma.Case
			for i := u.index; i < len(listed); i += ascents {
				starts = append(starts, listed[i])
			}
			return u.ascend(structures, starts, params)
		})
	} else if len(listed) > 0 {
		add(len(listed), func(u *unit, params *gopter.GenParameters) error { return u.tryListed(listed[u.index], params) })
	}
	return levels
}
