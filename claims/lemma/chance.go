package lemma

import (
	"errors"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// Observation reads one ordering. It returns what is averaged, and whether the
// ordering meets the condition.
type Observation func(r graph.Stream) (x number.Number, meets bool)

// ErrImpossible is the error of a number that is conditioned on what cannot happen.
var ErrImpossible = errors.New("the condition can happen")

// Probability returns the chance over a uniform R that observe gives 1, not 0,
// given its condition. It is exact if what is read of R can be enumerated, and
// otherwise a confidence interval. The name tells it from others of the same case.
func (tr *Trial) Probability(name func() string, observe Observation) number.Number {
	return tr.OrderingsOf(tr.N()).Probability(name, observe)
}

// ExpectationWithin is [Trial.Probability] for any number. If it has to be sampled,
// within is called for a range that every observation lies in. With an unknown range the
// case is undecided, since a rare observation could move the mean by any amount.
func (tr *Trial) ExpectationWithin(name func() string, within func() number.Number, observe Observation) number.Number {
	return tr.OrderingsOf(tr.N()).ExpectationWithin(name, within, observe)
}

// Orderings is the uniform law on the orderings of 0, 1, … below some size.
type Orderings struct {
	tr   *Trial
	size uint64
}

// OrderingsOf is for a condition that fixes some positions of R. The observation then has to
// place only the other vertices, where a uniform R would seldom meet the condition.
func (tr *Trial) OrderingsOf(size uint64) Orderings { return Orderings{tr, size} }

// Probability is [Trial.Probability] over these orderings.
func (o Orderings) Probability(name func() string, observe Observation) number.Number {
	return o.average(name, observe, func() gatherer { return new(hits) })
}

// ExpectationWithin is [Trial.ExpectationWithin] over these orderings.
func (o Orderings) ExpectationWithin(name func() string, within func() number.Number, observe Observation) number.Number {
	return o.average(name, observe, func() gatherer {
		sure := within()
		if _, _, known := sure.Ends(); !known {
			o.tr.Undecided("no bound is known on what %s averages, so a sample says nothing of it; bound it by min and max", name())
			return nil
		}
		return number.NewSample(sure)
	})
}

// Expectation is [Trial.ExpectationWithin] without a range. A sampled one is
// approximate, and so refutes nothing.
func (tr *Trial) Expectation(name func() string, observe Observation) number.Number {
	return tr.OrderingsOf(tr.N()).average(name, observe, func() gatherer {
		if tr.sampler.confirming {
			tr.Undecided("%s", unconfirmed)
			return nil
		}
		tr.sampler.usedMean = true
		return new(roughMean)
	})
}

func (o Orderings) average(name func() string, observe Observation, begin func() gatherer) number.Number {
	if mean, exact := o.tr.enumerateMean(o.size, observe); exact {
		return mean
	}
	return o.tr.sampler.observe(name(), o.size, observe, begin)
}

// fewPicks is a branch that refuses to become too unlikely.
type fewPicks struct {
	branch  *exhaustive.Branch
	maxOdds uint64
}

type tooManyBranches struct{}

func (p *fewPicks) Pick(k uint64) uint64 {
	if k > p.maxOdds/p.branch.Odds() {
		panic(tooManyBranches{})
	}
	return p.branch.Pick(k)
}

// maxEnumerationWork is what one exact mean may take, before it is sampled instead.
const maxEnumerationWork = tuning.CheckWork / 8

func (tr *Trial) enumerateMean(size uint64, observe Observation) (mean number.Number, exact bool) {
	tr.need(tr.world == nil, wholeFunction)
	tr.sampler.nesting++
	defer func() {
		tr.sampler.nesting--
		if r := recover(); r != nil && r != (tooManyBranches{}) {
			panic(r)
		}
	}()
	stop := tr.meter.Done() + maxEnumerationWork
	// Branches of equal odds are summed first, which keeps the fractions small.
	type total struct {
		odds, met uint64
		sum       number.Number
	}
	var totals []total
	picks := &fewPicks{maxOdds: tr.quantities.maxPrefixes()}
	r := graph.NewShuffle(size, picks)
	for picks.branch = range exhaustive.Branches() {
		r.Redraw()
		x, meets := observe(r)
		if tr.meter.Done() > stop {
			return mean, false
		}
		if !meets {
			continue
		}
		i := 0
		for i < len(totals) && totals[i].odds != picks.branch.Odds() {
			i++
		}
		if i == len(totals) {
			totals = append(totals, total{odds: picks.branch.Odds()})
		}
		totals[i].met++
		totals[i].sum = totals[i].sum.Add(x)
	}
	if len(totals) == 0 {
		return number.Undefined(ErrImpossible), true
	}
	var condition number.Number
	for _, part := range totals {
		odds := number.Int(part.odds)
		mean, condition = mean.Add(part.sum.Div(odds)), condition.Add(number.Int(part.met).Div(odds))
	}
	return mean.Div(condition), true
}
