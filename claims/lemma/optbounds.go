package lemma

import (
	"math"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// OptBounds returns OPT(f): exactly at small n, and otherwise as an interval. If f is
// known by its structure, its ends follow from that. Otherwise they are
// [exhaustive.LeastOpt], or 2 if f is too large to survey, and n. If they are far apart, the
// sampled cost of a lone walker may stand for the upper one.
func (tr *Trial) OptBounds() number.Number {
	if tr.N() <= exhaustive.MaxOptN {
		return tr.Value(Opt)
	}
	sure := tr.SureOptBounds()
	if !FarApart(sure) || tr.sampler.off {
		return sure
	}
	walker, found := tr.LoneWalker()
	if !found {
		return sure
	}
	sampled := tr.sampler.expectation(named(loneWalkerSeries), walker.cost, tr.sampler.restarting)
	if _, greatest := sampled.Signs(sure.High()); greatest < 0 {
		return number.Between(sure.Low(), sampled.Max(sure.Low()))
	}
	return sure
}

// SureOptBounds is [Trial.OptBounds] with nothing sampled.
func (tr *Trial) SureOptBounds() number.Number {
	tr.need(tr.world == nil, wholeFunction)
	f, known := generators.StructureOf(tr.F)
	switch q := &tr.quantities; {
	case tr.N() <= exhaustive.MaxOptN:
		return tr.Value(Opt)
	case q.optBounds != nil:
	case known:
		tr.Spend(boundsWork)
		low, high := exhaustive.OptBounds(f)
		q.optBounds = new(number.Between(number.Rat(low), number.Rat(high)))
	case tr.canSurvey():
		tr.Spend(surveyWork * tr.N())
		q.optBounds = new(number.Between(number.Rat(exhaustive.LeastOpt(tr.F)), number.Int(tr.N())))
	default:
		return number.Between(number.Int(2), number.Int(tr.N()))
	}
	return *tr.quantities.optBounds
}

const boundsWork = 1 << 16

func (q *quantities) prSuccess(t uint64) number.Number {
	tr := q.tr
	switch _, known := generators.StructureOf(tr.F); {
	case tr.N() <= exhaustive.MaxOptN:
		return number.Rat(tr.Game().Success(t))
	case known:
		tr.Spend(boundsWork / 8)
	case tr.canSurvey():
		tr.Spend(surveyWork * tr.N())
	default:
		return tr.noBounds(PrSuccess)
	}
	low, high := exhaustive.SuccessBounds(tr.F, t)
	return number.Between(number.Rat(low), number.Rat(high))
}

func (tr *Trial) noBounds(q Quantity) number.Number {
	return tr.outOfReach("%s is exact for n ≤ %d. It is bounded on tables, on families with n ≤ %d, and on functions known by their structure, such as blocks; here n = %d",
		q, exhaustive.MaxOptN, MaxSurveyN, tr.N())
}

// FarApart reports whether the upper end of x is over twice its lower.
//
// Deprecated: Only the engines need it.
func FarApart(x number.Number) bool {
	least, _ := x.High().Signs(x.Low().Mul(number.Int(2)))
	return least > 0
}

// LoneWalker is a competitor that runs just one of the walkers, on its own stream.
type LoneWalker struct {
	tr    *Trial
	scale int
}

const (
	loneWalkerSeries = "a lone walker"
	walkerPilots     = 16
	// A pilot gives each walker this many queries a run, and then more.
	firstPilotCost, pilotGrowth, maxPilotCost = 16, 8, 1 << 16
	noScale                                   = -1
)

// LoneWalker returns the one that does best on f in a pilot. It finds none if each
// needs over 65,536 queries.
func (tr *Trial) LoneWalker() (walker LoneWalker, found bool) {
	tr.need(tr.world == nil, wholeFunction)
	q := &tr.quantities
	if q.walker == nil && (tr.sampler.off || tr.sampler.rough) {
		tr.sampler.skipped = true
		return LoneWalker{}, false
	}
	if q.walker == nil {
		best, coins := noScale, tr.Coins("pilot")
		for cost := uint64(firstPilotCost); best == noScale && cost <= maxPilotCost; cost *= pilotGrowth {
			best = q.bestScale(coins, cost)
		}
		q.walker = &best
	}
	return LoneWalker{tr, *q.walker}, *q.walker != noScale
}

// bestScale returns the scale with the least mean cost, if that is below the given one.
func (q *quantities) bestScale(coins graph.Coins, cost uint64) (best int) {
	best, least := noScale, walkerPilots*cost
	for scale := range q.tr.Variant().AllScales.TopScale(cost) + 2 {
		if total := q.pilot(scale, coins, least); total < least {
			best, least = scale, total
		}
	}
	return best
}

// pilot returns the total cost of some runs, or the limit once they fall well
// behind the pace that would stay below it.
func (q *quantities) pilot(scale int, coins graph.Coins, limit uint64) (total uint64) {
	const lead = 4 // runs
	tr := q.tr
	for run := range uint64(walkerPilots) {
		allowed := limit * min(run+lead, walkerPilots) / walkerPilots
		queries := tr.storage.walkers.Only(tr.F, graph.NewShuffle(tr.N(), coins), allowed-total, scale).Queries
		tr.Spend(queryWork * queries)
		total += queries
		if total >= allowed {
			return limit
		}
	}
	return total
}

func (w LoneWalker) cost(f graph.Function, coins graph.Coins) uint64 {
	return w.tr.storage.walkers.Only(f, graph.NewShuffle(f.N(), coins), math.MaxUint64, w.scale).Queries
}

// Mean returns an interval for the walker's expected queries. It is approximate, unless
// the case fails by it.
func (w LoneWalker) Mean() number.Number {
	return w.tr.sampler.expectation(named(loneWalkerSeries), w.cost, w.tr.sampler.everyVertex)
}

// Budget returns an interval for the fewest queries within which the walker ends
// with probability at least p.
func (w LoneWalker) Budget(p number.Number) number.Number {
	return w.tr.sampler.quantile(loneWalkerSeries, w.cost, p)
}
