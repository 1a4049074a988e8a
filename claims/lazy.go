package claims

import (
	"context"
	"fmt"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

const (
	// A search for every n runs once at this size, which it never exhausts.
	unboundedN = 512
	maxHorizon = 128
	maxAllNT   = 24
)

func (c *Claim) lazy() bool { return c.Search.Stepwise && c.core.isReal() }

func (c *Claim) lazyLevels(maxN, maxT uint64) (levels []*level) {
	for n := uint64(2); n <= maxN; n++ {
		top := n
		if maxT > 0 {
			top = min(n, maxT)
		}
		for t := uint64(1); t <= top; t++ {
			levels = append(levels, c.lazyLevel(n, t, n, t == top, lazy{}))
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
// at the end of R as long as no walker is added. It thus shows at the next power
// of two, or at H if that comes first.
func (c *Claim) allNLevels(maxT uint64) (levels []*level, err error) {
	if !c.lazy() || c.Search.Horizon == nil {
		return nil, fmt.Errorf("%s cannot be checked for every n; that needs a Stepwise claim with a Horizon, on the real core", c.Name)
	}
	if maxT > maxAllNT || c.Search.Horizon(*c, maxT) > maxHorizon {
		return nil, fmt.Errorf("%s can be checked for every n with t ≤ %d and a deadline within %d rounds", c.Name, maxAllNT, maxHorizon)
	}
	for t := uint64(1); t <= maxT; t++ {
		mode := lazy{anyN: true, horizon: c.Search.Horizon(*c, t)}
		for n := uint64(1) << graph.CeilLog(max(2, t)); n < mode.horizon; n *= 2 {
			levels = append(levels, c.lazyLevel(n, t, t, false, mode))
		}
		levels = append(levels, c.lazyLevel(unboundedN, t, t, true, mode))
	}
	return levels, nil
}

func (c *Claim) lazyLevel(n, t, rank uint64, closes bool, mode lazy) *level {
	mode.settles = c.Vouched()
	search := exhaustive.Search{
		N: n, T: t, Unbounded: n == unboundedN,
		Good: c.AssumesGood(), OldestFirst: c.AssumesOldestFirst(), EverySchedule: !c.Vouched(),
	}
	return &level{n: n, t: t, rank: rank, closes: closes, plan: func(ctx context.Context) (*plan, error) {
		openings, err := search.Openings(ctx)
		// Neighbouring openings cost alike, so a unit takes them at a stride.
		units := min(len(openings), max(256, len(openings)/64))
		return &plan{units: units, work: func(u *unit) {
			for i := u.index; i < len(openings); i += units {
				if u.explore(search, openings[i], mode) {
					u.reportLazy()
					return
				}
			}
		}}, err
	}}
}

// explore judges every branch below an opening, and stops at one that fails.
func (u *unit) explore(search exhaustive.Search, opening exhaustive.Opening, mode lazy) (refuted bool) {
	fresh := true
	for w := range u.explorer.Branches(search, opening) {
		if u.poll(); fresh {
			u.loadOpening(w, &u.explorer.Run, search.T, mode)
			fresh = false
		}
		out := u.judgeBranch()
		if u.partly != "" && out.Status == Holds {
			out = u.notEnumerated(u.partly)
		}
		if u.count(&out); out.Status == Fails {
			return true
		}
	}
	if pruned := u.explorer.Pruned(); pruned > 0 {
		u.tally.Cases += pruned
		u.tally.Unmet.add(GoodEvent().Name, pruned)
	}
	return false
}

func (u *unit) reportLazy() {
	c, anyN := u.concrete(), u.anyN
	u.reload(c)
	if anyN {
		u.shrink(c, u.claim.space(c.F.N(), c.T))
	} else {
		u.refute(c, Smallest)
	}
}
