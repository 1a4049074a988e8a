package lemma

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// observed is the samples so far of an [Observation].
type observed struct {
	*series
	// gatherer has those that met the condition.
	gatherer
}

// gatherer turns observations into an interval for their mean.
type gatherer interface {
	Add(x number.Number, times uint64)
	Mean(alpha float64) number.Number
}

// observe samples an observation. If begin returns nil, nothing is sampled.
func (s *sampler) observe(name string, size uint64, observe Observation, begin func() gatherer) number.Number {
	tr := s.tr
	if s.nesting > 0 || s.off {
		return tr.outOfReach("a probability inside another must be small enough to enumerate")
	}
	s.nesting++
	defer func() { s.nesting-- }()
	drawn := s.observed[name]
	if drawn == nil {
		fresh := begin()
		if fresh == nil {
			return number.Unknown()
		}
		drawn = s.beginObserving(name, size, observe, fresh)
	}
	r := graph.NewShuffle(size, drawn.coins)
	for wanted := s.size(drawn.series, tuning.FewestTrials); drawn.count < wanted; drawn.count++ {
		tr.Spend(sampleWork)
		r.Redraw()
		x, meets := observe(r)
		switch {
		case !meets:
		case x.Err() != nil:
			panic(trialError{x.Err()})
		default:
			drawn.Add(x, 1)
		}
	}
	s.refinable = s.refinable || drawn.count < drawn.affordable
	return drawn.Mean(s.alpha() * drawn.share)
}

func (s *sampler) beginObserving(name string, size uint64, observe Observation, fresh gatherer) *observed {
	share := s.nextShare()
	s.checkQuantities()
	pilot := func(_ graph.Function, coins graph.Coins) uint64 {
		observe(graph.NewShuffle(size, coins))
		return 0
	}
	drawn := &observed{s.begin(s.tr.F, name, 1, pilot), fresh}
	drawn.share = share
	if s.observed == nil {
		s.observed = map[string]*observed{}
	}
	s.observed[name] = drawn
	return drawn
}

// hits counts the observations of an event. One that may be 0 or 1 is a hit only for
// the upper end of the interval.
type hits struct{ sure, possible, all uint64 }

func (h *hits) Add(x number.Number, times uint64) {
	h.all += times
	if x.Count() > 0 {
		h.sure += times
	}
	if _, greatest := x.Signs(number.Int(1)); greatest >= 0 {
		h.possible += times
	}
}

func (h *hits) Mean(alpha float64) number.Number {
	if h.all == 0 {
		return number.Unknown() // a further look may meet the condition
	}
	sure := number.Binomial(h.sure, h.all, alpha)
	if h.possible == h.sure {
		return sure
	}
	return number.Between(sure, number.Binomial(h.possible, h.all, alpha))
}

// roughMean gathers a number whose range is not known.
type roughMean struct {
	lows, highs number.Mean
	wide        bool // some observation was an interval
}

func (m *roughMean) Add(x number.Number, times uint64) {
	low, high := x.Value().Ends()
	m.wide = m.wide || low != high
	for range times {
		m.lows.AddFloat(low)
		m.highs.AddFloat(high)
	}
}

func (m *roughMean) Mean(alpha float64) number.Number {
	if !m.wide {
		return m.lows.Interval(alpha)
	}
	return number.Between(m.lows.Interval(alpha), m.highs.Interval(alpha))
}
