package lemma

import (
	"maps"
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/rule"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// A run can cost as much as n, however cheap the sampled ones were. So the mean of a
// cost gets an approximate interval first, which can support a claim. A case that fails by
// it is judged again, with an interval that is within the error budget. That needs a
// ceiling: a number that no sample exceeds, and that the runs which are dearer than all the
// samples do not exceed on average. The docs on reductions have the argument for each.

const unconfirmed = "an approximate mean speaks against the claim, but no interval within the error budget does"

const (
	// fewestToConfirm is the least sample that bounds a mean to within about a fifth.
	fewestToConfirm = 256
	// A series of costs gives a quantile, a mean and a bound on OPT, which share its alpha.
	quantileShare, meanShare = 1.0 / 2, 1.0 / 4
	// A ceiling is chosen by the sample, from at most this many that do not depend on it.
	ceilings = 64
)

// ceilingOf returns the ceiling of a series, with the given chance of error.
type ceilingOf func(drawn *series, alpha float64) number.Number

// expectation returns an interval for the mean of a cost.
func (s *sampler) expectation(name seriesName, cost draw, ceiling ceilingOf) number.Number {
	fewest := uint64(minSamples)
	if s.confirming {
		fewest = fewestToConfirm
	}
	drawn := s.sample(s.tr.F, name, queryWork, fewest, cost)
	switch {
	case drawn == nil:
		return number.Unknown()
	case !s.confirming:
		s.usedMean = true
		return drawn.mean.Interval(s.alpha() * drawn.share)
	}
	alpha := s.alpha() * drawn.share * meanShare / (2 * ceilings)
	sample := number.NewSample(number.Between(number.Number{}, ceiling(drawn, alpha)))
	for _, x := range slices.Sorted(maps.Keys(drawn.values)) {
		sample.Add(number.Int(x), drawn.values[x])
	}
	return sample.Mean(alpha)
}

// quantile returns an interval for a quantile of a cost.
func (s *sampler) quantile(name string, cost draw, p number.Number) number.Number {
	drawn := s.sample(s.tr.F, named(name), queryWork, tuning.FirstLook, cost)
	if drawn == nil {
		return number.Unknown()
	}
	var sorted []uint64
	for _, x := range slices.Sorted(maps.Keys(drawn.values)) {
		sorted = append(sorted, slices.Repeat([]uint64{x}, int(drawn.values[x]))...)
	}
	return number.Quantile(sorted, p, s.alpha()*quantileShare)
}

// everyVertex is the ceiling on any count of queries.
func (s *sampler) everyVertex(*series, float64) number.Number { return number.Int(s.tr.N()) }

// restarting is the ceiling of a competitor that starts afresh after c queries, where c
// is a power of two that no sample exceeds. If a try ends with probability p, the
// tries after the first cost at most c/p.
func (s *sampler) restarting(drawn *series, alpha float64) number.Number {
	dearest := slices.Max(slices.Collect(maps.Keys(drawn.values)))
	c := number.Int(uint64(1) << graph.CeilLog(dearest))
	p := number.Binomial(drawn.count, drawn.count, alpha).Low()
	return c.Add(c.Div(p)).Min(number.Int(s.tr.N()))
}

// runLengths are the most rounds that were seen.
type runLengths struct {
	whole uint64
	// isolated is 0 until isolated epochs have been tried.
	isolated uint64
}

// roundsCeiling is the ceiling on the rounds of all-scales. Let epochs grow by at most g, and let
// e be one that no sampled run outlasts. If the next is long enough to fail with
// probability at most 1/(2g) in isolation, all later ones add at most twice its length.
func (s *sampler) roundsCeiling(_ *series, alpha float64) number.Number {
	tr := s.tr
	v := tr.Variant().AllScales
	if tr.claim.core.AllScales != nil || v.MostRounds(tr.N()) == rule.Most {
		return unbounded // the argument is about the real one, with few epochs
	}
	last := v.LastEpoch(tr.N())
	if s.runs.isolated == 0 {
		s.runs.isolated = s.longestIsolated(2*fastestGrowth(v, last), alpha)
	}
	for e := 1; e < last; e++ {
		through, next := v.RoundsThrough(e), v.EpochLength(e+1)
		if through >= s.runs.whole && next >= s.runs.isolated {
			return number.Int(through).Add(number.Int(next).Mul(number.Int(2)))
		}
	}
	return number.Int(v.MostRounds(tr.N()))
}

// fastestGrowth returns the largest ratio of an epoch to the one before, up to the last.
func fastestGrowth(v allscales.Variant, last int) float64 {
	growth := 1.0
	for e := 1; e < max(last, 2); e++ {
		growth = max(growth, float64(v.EpochLength(e+1))/float64(v.EpochLength(e)))
	}
	return growth
}

// queriesCeiling allows each walker a query in each round.
func (s *sampler) queriesCeiling(drawn *series, alpha float64) number.Number {
	tr := s.tr
	if tr.claim.core.AllScales != nil {
		return unbounded
	}
	walkers := tr.Variant().AllScales.TopScale(tr.N()) + 1
	return s.roundsCeiling(drawn, alpha).Mul(number.Int(walkers)).Min(number.Int(tr.N()))
}

// longestIsolated returns rounds that at most one isolated epoch in so many outlasts.
func (s *sampler) longestIsolated(oneIn, alpha float64) (rounds uint64) {
	tr, coins := s.tr, s.tr.Coins("isolated epochs")
	inTime := tr.within(s.workLimit(), tr.F, queryWork, func(f graph.Function) {
		for run := 0.0; run < oneIn*math.Log(1/alpha); run++ {
			rounds = max(rounds, tr.Epoch().start(f, graph.NewShuffle(f.N(), coins)).UpTo(math.MaxUint64).rounds)
			tr.storage.cleanUp()
		}
	})
	if !inTime {
		return math.MaxUint64
	}
	return rounds
}
