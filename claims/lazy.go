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

func (tr *Trial) unbounded() bool { return tr.world.N() == unboundedN }

func (c *Claim) lazyLevels(maxN, maxT uint64) (levels []*level) {
	for n := uint64(2); n <= maxN; n++ {
		top := n
		if maxT > 0 {
			top = min(n, maxT)
		}
		for t := uint64(1); t <= top; t++ {
			levels = append(levels, c.lazyLevel(n, t, n, t == top, Smallest))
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
	if !c.lazy() || c.Search.horizon == nil {
		return nil, fmt.Errorf("%s cannot be checked for every n; these can: %s", c.Name, allNClaims())
	}
	if maxT > maxAllNT || c.Search.horizon(c, maxT) > maxHorizon {
		return nil, fmt.Errorf("%s can be checked for every n with t ≤ %d and a deadline within %d rounds", c.Name, maxAllNT, maxHorizon)
	}
	for t := uint64(1); t <= maxT; t++ {
		for n := uint64(1) << graph.CeilLog(max(2, t)); n < c.Search.horizon(c, t); n *= 2 {
			levels = append(levels, c.lazyLevel(n, t, t, false, Shrunk))
		}
		levels = append(levels, c.lazyLevel(unboundedN, t, t, true, Shrunk))
	}
	return levels, nil
}

func (c *Claim) lazyLevel(n, t, rank uint64, closes bool, m Minimality) *level {
	search := exhaustive.Search{
		N: n, T: t, Unbounded: n == unboundedN,
		Good: c.constructs(constructsGood), OldestFirst: c.constructs(constructsOldestFirst),
	}
	return &level{n: n, t: t, rank: rank, closes: closes, plan: func(ctx context.Context) (*plan, error) {
		openings, err := search.Openings(ctx)
		// Neighbouring openings cost alike, so a unit takes them at a stride.
		units := min(len(openings), max(256, len(openings)/64))
		return &plan{units: units, work: func(u *unit) {
			for i := u.index; i < len(openings); i += units {
				if u.explore(search, openings[i]) {
					u.reportLazy(m)
					return
				}
			}
		}}, err
	}}
}

// explore judges every branch below an opening, and stops at one that fails.
func (u *unit) explore(search exhaustive.Search, opening exhaustive.Opening) (refuted bool) {
	fresh := true
	for w := range u.explorer.Branches(search, opening) {
		u.F, u.T, u.r, u.run, u.world = w, search.T, w, &u.explorer.Run, w
		if u.poll(); fresh {
			u.Queries, fresh = u.run.Queries(), false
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

// judgeBranch tests the conclusion first. If it holds, it holds for every
// completion, and one completion is tested to count the branch as non-vacuous.
// If it fails, the hypotheses are decided in full, which branches further.
func (tr *Trial) judgeBranch() Outcome {
	w := tr.world
	tr.doubt, tr.partly = "", ""
	out := tr.conclude()
	w.Collides, w.Settled = nil, nil
	assumed := w.Frozen()
	if out.Status != Fails {
		w.Freeze()
	}
	if w.Impossible() {
		return Premise(GoodEvent().Name)
	}
	if out.Status == Unmet || out.Status == Undecided {
		return out
	}
	switch met := tr.hypotheses(); {
	case w.Impossible():
		return Premise(GoodEvent().Name)
	case met.Status == Holds:
		return out
	case out.Status == Fails && assumed:
		// Other completions were skipped on the promise that this could not happen.
		return Outcome{Status: Undecided, Why: "a branch failed after it was settled"}
	default:
		return met
	}
}

func (u *unit) reportLazy(m Minimality) {
	c := u.concrete()
	u.world = nil
	if m == Shrunk {
		u.shrink(c, u.claim.space(c.F.N(), c.T))
	} else {
		u.refute(c, m)
	}
}
