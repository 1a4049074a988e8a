package runner

import (
	"cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// planner knows what a plan follows from: the claim, and the options.
type planner struct {
	claim   *lemma.Claim
	options *Options
	split   int
	// What the claim says of itself, asked once.
	good, oldestFirst, vouched, changed bool
	effort                              effort
	// readsN names a definition that has taken AllN away, if one has.
	readsN string
	// isStep is set for a step that is checked along with its claim.
	isStep bool
	// parent is then the exhaustive search of that claim.
	parent *search
	// restOf is set for the rest of a claim, and is the exhaustive search of that claim.
	restOf *search
	// errorBudget is what the random engine may spend.
	errorBudget float64
	// firstShard does the first unit, so that not all steps go to one shard.
	firstShard int
}

func newPlanner(c *lemma.Claim, o *Options, split int, isStep bool) *planner {
	p := &planner{
		claim: c, options: o, split: split, isStep: isStep, effort: effortFor(c, o),
		good: c.AssumesGood(), oldestFirst: c.AssumesOldestFirst(), vouched: c.Vouched(), changed: !c.Change().IsZero(),
	}
	if o.AllN && p.refuseAllN() == nil {
		p.readsN = definitionReadingN(c)
	}
	if p.readsN != "" {
		p.options = new(*o)
		p.options.AllN = false
	}
	if c.Revision != 0 || p.isOutside() {
		p.split = max(split, unboundedSteps) // no progress of the first split counts for such a claim
	}
	return p
}

// defaultN is the claim's own range, less if the search in use cannot reach that.
func (p *planner) defaultN() uint64 {
	c := p.claim
	n := min(cmp.Or(c.Search.MaxN, tuning.FallbackN), c.MaxN())
	meantForLazy := c.Search.Stepwise || c.Domain == generators.Runs && n > tuning.MaxPlainRunsN
	switch {
	case c.Search.Insists && p.split >= boundedSteps:
		return n
	case c.Core().AllScales != nil && !c.Domain.HasStream():
		return min(n, tuning.ReplacedAllScalesN)
	case !meantForLazy:
		return n
	case !c.Lazy() && p.good:
		return min(n, tuning.PlainRunsN)
	case !c.Lazy():
		return min(n, tuning.PlainRunsN-1)
	}
	return min(n, p.lazyReach())
}

func (p *planner) lazyReach() uint64 {
	switch {
	case !p.good && (!p.oldestFirst || !p.vouched):
		return tuning.LazyUnprunedN
	case !p.good && p.boundsQueries():
		return tuning.LazyShallowN
	case !p.good:
		return tuning.LazyWithoutGN
	case !p.vouched:
		return tuning.LazyEveryScheduleN
	case !p.oldestFirst || p.changed:
		return tuning.LazyChangedN
	}
	return graph.MaxN
}
