package runner

import (
	"cmp"
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// The ways in which work has been divided into units. Saved progress names units
// by number, so a run keeps the split that it began with.
const (
	// firstSplit lists each level's openings in memory.
	firstSplit = 1
	// unboundedSteps has each step at its own range, whatever the options.
	unboundedSteps = 2
	boundedSteps   = 3
	// oneSearch has today's random engine, and enumerates onward.
	oneSearch = 4
	// eachFunction treats each given function by its own size, and lists the budgets of a small one.
	eachFunction = 5
	// singleRuns has a level for those, after the others.
	singleRuns   = 6
	currentSplit = singleRuns
)

// planner lays out the work on one claim.
type planner struct {
	claim   *lemma.Claim
	options *Options
	split   int
	// What the claim says of itself, asked once.
	good, oldestFirst, vouched, changed bool
	effort                              effort
	// isStep is set for a step that is checked along with its claim.
	isStep bool
	// parent is then the exhaustive track of that claim.
	parent *track
	// firstShard does the first unit, so that not all steps go to one shard.
	firstShard int
}

func newPlanner(c *lemma.Claim, o *Options, split int, isStep bool) *planner {
	p := &planner{
		claim: c, options: o, split: split, isStep: isStep, effort: effortFor(c, o),
		good: c.AssumesGood(), oldestFirst: c.AssumesOldestFirst(), vouched: c.Vouched(), changed: !c.Change().IsZero(),
	}
	if p.meaning() != (meaning{}) {
		p.split = max(split, unboundedSteps) // no progress of the first split counts for such a claim
	}
	return p
}

// The default ranges that take seconds under each kind of search.
const (
	fallbackN = 5

	plainRunsN         = 6 // with G to prune by; one less without
	maxPlainRunsN      = 8 // a larger default was meant for lazy search
	replacedAllScalesN = 4 // as far as its costs are exact
	lazyUnprunedN      = 6
	lazyWithoutGN      = 7
	lazyEveryScheduleN = 10
	lazyShallowN       = 11
	lazyChangedN       = 13
)

// defaultN is the claim's own range, less if the search in use cannot reach that.
func (p *planner) defaultN() uint64 {
	c := p.claim
	n := min(cmp.Or(c.Search.MaxN, fallbackN), c.MaxN())
	meantForLazy := c.Search.Stepwise || c.Domain == generators.Runs && n > maxPlainRunsN
	switch {
	case c.Search.Insists && p.split >= boundedSteps:
		return n
	case c.Core().AllScales != nil && !c.Domain.HasStream():
		return min(n, replacedAllScalesN)
	case !meantForLazy:
		return n
	case !c.Lazy() && p.good:
		return min(n, plainRunsN)
	case !c.Lazy():
		return min(n, plainRunsN-1)
	}
	return min(n, p.lazyReach())
}

func (p *planner) lazyReach() uint64 {
	switch {
	case !p.good && (!p.oldestFirst || !p.vouched):
		return lazyUnprunedN
	case !p.good && p.boundsQueries():
		return lazyShallowN
	case !p.good:
		return lazyWithoutGN
	case !p.vouched:
		return lazyEveryScheduleN
	case !p.oldestFirst || p.changed:
		return lazyChangedN
	}
	return graph.MaxN
}

// exhaustiveLevels lists the levels of the exhaustive engine, or a reason for none.
func (p *planner) exhaustiveLevels() (levels []*level, skipped string, err error) {
	c, o := p.claim, p.options
	maxN := cmp.Or(o.MaxN, p.defaultN())
	if o.Clip {
		maxN = min(maxN, c.MaxN())
	}
	switch {
	case c.IsArithmetic() && maxN <= c.MaxN():
		return p.sweepLevel(func(u *unit) error { return u.newSweep(p.sizes()).run() }), "", nil
	case len(o.Functions) > 0:
		levels, skipped = p.givenLevels()
		return levels, skipped, nil
	case o.AllN:
		levels, err = p.allNLevels()
	case maxN > c.MaxN():
		err = fmt.Errorf("%s can be enumerated up to n = %d, not %d", c.Name, c.MaxN(), maxN)
	default:
		levels = p.levelsTo(maxN)
	}
	return p.audited(levels), "", err
}

func (p *planner) levelsTo(maxN uint64) []*level {
	if p.claim.Lazy() {
		return p.lazyLevels(maxN)
	}
	return p.shapeLevels(maxN)
}
