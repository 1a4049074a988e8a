package lemma

import (
	"errors"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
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
	if mean, exact := tr.enumerateMean(observe); exact {
		return mean
	}
	drawn := tr.sampler.observe(name(), observe)
	if drawn == nil {
		return number.Unknown()
	}
	return number.Binomial(drawn.values[1], drawn.met, tr.sampler.alpha()*drawn.share)
}

// Expectation is [Trial.Probability] for any number. Its interval is approximate.
func (tr *Trial) Expectation(name func() string, observe Observation) number.Number {
	if mean, exact := tr.enumerateMean(observe); exact {
		return mean
	}
	drawn := tr.sampler.observe(name(), observe)
	if drawn == nil {
		return number.Unknown()
	}
	tr.sampler.usedMean = true
	return drawn.mean.Interval(tr.sampler.alpha() * drawn.share)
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
const maxEnumerationWork = checkWork / 8

func (tr *Trial) enumerateMean(observe Observation) (mean number.Number, exact bool) {
	tr.need(tr.world == nil, wholeFunction)
	tr.sampler.nesting++
	defer func() {
		tr.sampler.nesting--
		if r := recover(); r != nil && r != (tooManyBranches{}) {
			panic(r)
		}
	}()
	stop := tr.work + maxEnumerationWork
	// Branches of equal odds are summed first, which keeps the fractions small.
	type total struct {
		odds, met uint64
		sum       number.Number
	}
	var totals []total
	picks := &fewPicks{maxOdds: tr.quantities.maxPrefixes()}
	r := graph.NewShuffle(tr.N(), picks)
	for picks.branch = range exhaustive.Branches() {
		r.Redraw()
		x, meets := observe(r)
		if tr.work > stop {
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

// observe samples an observation. Their number is not known beforehand, so together
// they count as one quantity, and the k-th gets 1/(k(k + 1)) of its allowance.
func (s *sampler) observe(name string, observe Observation) *series {
	tr := s.tr
	if s.nesting > 0 || s.off {
		tr.Undecided("a probability inside another must be small enough to enumerate")
		return nil
	}
	s.nesting++
	defer func() { s.nesting-- }()
	var last number.Number
	var meets bool
	one := func(_ graph.Function, coins graph.Coins) uint64 {
		last, meets = observe(graph.NewShuffle(tr.N(), coins))
		return 0
	}
	drawn := s.observed[name]
	if drawn == nil {
		k := float64(len(s.observed) + 1)
		drawn = s.begin(tr.F, name, 1, one)
		drawn.share = 1 / (k * (k + 1))
		if s.observed == nil {
			s.observed = map[string]*series{}
		}
		s.observed[name] = drawn
		s.checkQuantities()
	}
	for size := s.size(drawn, fewestTrials); drawn.count < size; drawn.count++ {
		tr.Spend(0)
		if one(nil, drawn.coins); !meets {
			continue
		}
		if last.Err() != nil {
			panic(trialError{last.Err()})
		}
		drawn.met++
		drawn.values[min(last.Count(), 1)]++
		drawn.mean.AddFloat(last.Float())
	}
	s.refinable = s.refinable || drawn.count < drawn.affordable
	if drawn.met == 0 {
		return nil // unknown, and a further look may meet the condition
	}
	return drawn
}
