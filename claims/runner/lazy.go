package runner

import (
	"cmp"
	"context"
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

const (
	// A search for every n runs once at this size, which it never exhausts.
	unboundedN = 512
	maxHorizon = 128
	maxAllNT   = 24
)

func (p *planner) lazyLevels(maxN uint64) (levels []*level) {
	for n := uint64(2); n <= maxN; n++ {
		maxT := min(n, cmp.Or(p.options.MaxT, n))
		for t := uint64(1); t <= maxT; t++ {
			levels = append(levels, &level{n: n, t: t, rank: n, closes: t == maxT, divide: p.byOpening(n, t, lemma.Reach{})})
		}
	}
	return levels
}

// allNLevels covers every n at each t. Within H rounds, where H is the claim's
// horizon, no walker reaches the end of a stream of n ≥ H vertices, and all
// walkers with a cap of at least H move alike. So one search without a bound on
// new vertices stands for all n ≥ H.
//
// A smaller counterexample fails before round n, so it survives fixed points added
// at the end of R as long as no walker is added. It thus shows at the next cap,
// which in the paper is a power of two, or at H if that comes first.
func (p *planner) allNLevels(maxT uint64) (levels []*level) {
	c := *p.claim
	for t := uint64(1); t <= maxT; t++ {
		reach := lemma.Reach{AnyN: true, Horizon: c.Search.Horizon(c, t)}
		for _, n := range sizesBelow(reach.Horizon, max(2, t), c.Variant().AllScales) {
			levels = append(levels, &level{n: n, t: t, rank: t, divide: p.byOpening(n, t, reach)})
		}
		levels = append(levels, &level{n: unboundedN, t: t, rank: t, closes: true, divide: p.byOpening(unboundedN, t, reach)})
	}
	return levels
}

// sizesBelow returns the caps from least on. If W_0 takes more than one step from a root, a run may
// outlast round n, so it returns every size.
func sizesBelow(horizon, least uint64, caps allscales.Variant) (sizes []uint64) {
	for n := least; n < horizon; n++ {
		if caps.Cap(0) > 1 || caps.Cap(caps.TopScale(n)) == n {
			sizes = append(sizes, n)
		}
	}
	return sizes
}

func definitionReadingN(c *lemma.Claim) string {
	for _, d := range c.CoreDefinitions() {
		if d.Rule.ReadsN() {
			return d.Name
		}
	}
	return ""
}

// refuseAllN says why the claim cannot be checked for every n, if it cannot.
func (p *planner) refuseAllN() error {
	c, maxT := *p.claim, p.options.MaxT
	if c.Search.Horizon == nil && c.Method != "" {
		return fmt.Errorf("%s cannot be checked for every n: %s", c.Name, c.Method)
	}
	if !c.Lazy() || c.Search.Horizon == nil {
		return fmt.Errorf("%s cannot be checked for every n; that needs a claim about a competitor's schedule (in Go, Stepwise with a Horizon), with no part of the algorithm replaced", c.Name)
	}
	if maxT > maxAllNT || c.Search.Horizon(c, maxT) > maxHorizon {
		return fmt.Errorf("%s can be checked for every n with t ≤ %d and a deadline within %d rounds", c.Name, maxAllNT, maxHorizon)
	}
	return nil
}

func (p *planner) byOpening(n, t uint64, reach lemma.Reach) func(context.Context) (*job, error) {
	lazy := exhaustive.Search{
		N: n, T: t, Unbounded: n == unboundedN,
		Good: p.good, Boxes: p.claim.Variant().Boxes, OldestFirst: p.oldestFirst, EverySchedule: !p.vouched || p.claim.Search.EverySchedule,
	}
	if p.claim.Domain == generators.Roots {
		lazy.MaxQueries = 1 // an opening has a query, but the claim sees none
	}
	explore := func(u *unit, o exhaustive.Opening) bool { return u.explore(lazy, o, reach) }
	if p.split == firstSplit {
		return func(ctx context.Context) (*job, error) {
			openings, err := lazy.Openings(ctx)
			return strided(openings, tuning.OpeningsPerUnit, explore), err
		}
	}
	if p.boundsQueries() && !lazy.Unbounded && lazy.MaxQueries == 0 {
		lazy.MaxQueries = max(1, p.claim.Search.MaxQueries(*p.claim, n))
	}
	return func(context.Context) (*job, error) {
		return strided(lazy.Subtrees(), tuning.SubtreesPerUnit, func(u *unit, tree exhaustive.Subtree) bool {
			for o := range u.walker.Openings(lazy, tree) {
				if explore(u, o) {
					return true
				}
			}
			return false
		}), nil
	}
}

// boundsQueries reports whether lazy search may leave out the longer schedules.
func (p *planner) boundsQueries() bool {
	// A bound may rest on Remark 2, which needs a walker that takes one step from each root.
	caps := p.claim.Variant().AllScales
	hasW0 := !caps.CapRule.ReadsN() && caps.Cap(0) == 1
	return p.vouched && p.claim.Search.MaxQueries != nil && p.split != firstSplit && hasW0
}

// strided shares items among units. Neighbours cost alike, so a unit takes them at
// a stride. It stops at the first item with a branch that fails.
func strided[T any](items []T, perUnit int, fails func(*unit, T) bool) *job {
	units := min(len(items), max(tuning.MinUnits, len(items)/perUnit))
	return &job{units: units, work: func(u *unit) error {
		for i := u.index; i < len(items); i += units {
			if fails(u, items[i]) {
				return u.endAt(u.reportBranch)
			}
		}
		return nil
	}}
}

// explore judges every branch below an opening, and stops at one that fails.
func (u *unit) explore(lazy exhaustive.Search, opening exhaustive.Opening, reach lemma.Reach) (fails bool) {
	loaded := false
	for w := range u.explorer.Branches(lazy, opening) {
		if !loaded {
			u.judge.LoadOpening(w, &u.explorer.Run, lazy.T, reach)
			loaded = true
		}
		if u.enumeratedFails() {
			return true
		}
	}
	u.tally.countUnmet(lemma.GoodEvent().Name, u.explorer.Pruned())
	return false
}

// reportBranch refutes the claim by a completion of the current branch. In a search
// for every n, its size says nothing of the least.
func (u *unit) reportBranch(c lemma.Case) error {
	if u.options.AllN {
		return u.shrink(c, u.space(c.F.N(), c.T))
	}
	return u.refute(c, lemma.Smallest)
}
