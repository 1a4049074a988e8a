package lemma

// The costs of the other algorithms that are made of walkers.

import (
	"cmp"
	"math"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
)

// quickOrderingsN is the largest generated function on which such a cost is exact.
const quickOrderingsN = 6

// WalkerQueries returns the expected queries of one walker alone, without epochs. Scale 0 is the
// birthday attack, and the top scale or any above it is the ρ method.
func (tr *Trial) WalkerQueries(scale uint64) number.Number {
	tr.need(tr.world == nil, wholeFunction)
	scale = min(scale, uint64(tr.Variant().AllScales.TopScale(tr.N())))
	cost := tr.costOf(algorithm.Lone(int(scale)), Queries, math.MaxUint64)
	if tr.N() > quickOrderingsN && (tr.Seed != 0 || tr.N() > exhaustive.MaxCostN) {
		return tr.sampledQueries(indexed("queries_walker", scale), cost)
	}
	q := &tr.quantities
	if _, known := q.ofWalkers[scale]; !known {
		if q.ofWalkers == nil {
			q.ofWalkers = map[uint64]number.Number{}
		}
		q.ofWalkers[scale] = tr.exactMean(cost)
	}
	return q.ofWalkers[scale]
}

// IndependentQueries returns the expected queries of the original all-scales of Remark 1. It draws
// roots without end, so this is always sampled.
func (tr *Trial) IndependentQueries() number.Number {
	tr.need(tr.world == nil, wholeFunction)
	original, _ := algorithm.Parse(algorithm.Independent, 0) // the name is valid
	return tr.sampledQueries(seriesName{"queries_independent", true}, tr.costOf(original, Queries, math.MaxUint64))
}

func (tr *Trial) sampledQueries(name seriesName, cost draw) number.Number {
	return tr.sampler.expectation(name, cost, tr.sampler.everyVertex).Min(number.Int(tr.N()))
}

// rival is an algorithm that a [Measurer] runs in place of all-scales.
type rival struct {
	algorithm.Algorithm
	name string
	// maxQueries, unless it is 0, ends a run.
	maxQueries uint64
}

func (r *rival) cost(tr *Trial, q Quantity) draw {
	return tr.costOf(r.Algorithm, q, cmp.Or(r.maxQueries, math.MaxUint64))
}

// mean returns its expected queries or rounds.
func (r *rival) mean(tr *Trial, q Quantity) number.Number {
	if r.ReadsOneOrdering() && r.maxQueries == 0 && tr.N() <= q.ExactN() {
		return tr.exactMean(r.cost(tr, q))
	}
	return tr.sampler.expectation(named(r.name+" "+string(q)), r.cost(tr, q), nil)
}

// costOf is one run, to its end or to the round that reaches the limit.
func (tr *Trial) costOf(a algorithm.Algorithm, q Quantity, limit uint64) draw {
	return func(f graph.Function, coins graph.Coins) uint64 {
		result := tr.storage.walkers.RunNamed(a, f, coins, limit)
		if q == Queries {
			return result.Queries
		}
		return result.Rounds
	}
}

// exactMean runs an algorithm on every prefix of an ordering that it reads.
func (tr *Trial) exactMean(cost draw) number.Number {
	sums := sumByOdds{}
	for branch := range exhaustive.Branches() {
		x := cost(tr.F, branch)
		tr.Spend(queryWork * x)
		sums[branch.Odds()] += x
	}
	return sums.mean()
}
