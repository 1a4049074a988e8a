package lemma

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// A case may spend Case.Alpha in all. It is split evenly over the quantities
// that a case can sample and over the looks at each, so the error bound holds
// however early the looking stops. A look's sample size comes from a pilot whose
// results are thrown away, and so does not depend on the samples that count.

const (
	// DefaultAlpha is the error budget of a run unless another is asked for.
	DefaultAlpha = 1e-9
	// MaxLooks is the most samples, each larger, that one value of a case gets.
	//
	// Deprecated: Only the engines need it.
	MaxLooks = 4

	maxQuantities = 4
	minSamples    = 8
	// sampleWork is the work of beginning a sample.
	sampleWork = 32
	// overrun is how far the samples may exceed the work that the pilot foresaw.
	overrun = 4
)

// sampler estimates the values of one case.
type sampler struct {
	tr        *Trial
	look      int
	off       bool // nothing may be sampled
	rough     bool // only a few samples are taken
	skipped   bool // a rough look left out what a look would have sampled
	refinable bool // a further look would narrow some interval
	drewCoins bool
	usedMean  bool // an approximate one
	// confirming is set once the case has seemed to fail by such a mean. From then on
	// every interval is within the error budget.
	confirming bool
	series     map[seriesName]*series
	single     singleLook
	runs       runLengths
	// epochsShare is that of the chances which are read off the samples of the rounds.
	epochsShare float64

	observed     map[string]*observed
	observations int // how many were ever begun, with the indexed series
	indexed      int // how many series are
	nesting      int // of observations
}

// singleLook, if set, takes one look of this size, within this work. A [Measurer]'s
// case has Seed 0, to be exact where it can, so its seed is kept here.
type singleLook struct {
	samples, work, seed uint64
	// isPlanned is set if the size has been chosen with the work in mind, so that no pilot cuts it down.
	isPlanned bool
}

// series is the samples so far of one quantity.
type series struct {
	coins      graph.Coins
	on         graph.Function // with the shape of f
	affordable uint64
	// quick is the size of the first look, if that is cut down.
	quick uint64
	// share is its part of the alpha of one quantity.
	share  float64
	count  uint64
	mean   number.Mean
	values map[uint64]uint64 // how often each came up
}

// draw takes one sample, reading the function through f.
type draw func(f graph.Function, coins graph.Coins) uint64

// Coins returns random choices that depend on the case and the purpose. A search
// that moves to a neighbouring case then does not meet the samples that led it there.
func (tr *Trial) Coins(purpose string) graph.Coins {
	tr.sampler.drewCoins = true
	h := fnv.New64a()
	h.Write([]byte(purpose))
	sequence := graph.Mix(h.Sum64()^tr.N()) ^ tr.T
	for v := range min(tr.N(), generators.MaxWritten) {
		sequence = graph.Mix(sequence ^ tr.F.At(v))
	}
	return graph.Seeded(tr.Seed^tr.sampler.single.seed, sequence)
}

func (s *sampler) workLimit() uint64 { return cmp.Or(s.single.work, tuning.CheckWork) }

func (s *sampler) checkQuantities() {
	if len(s.series)-s.indexed+min(s.observations, 1) > maxQuantities {
		panic(trialError{fmt.Errorf("a case may sample at most %d quantities", maxQuantities)})
	}
}

// seriesName names the samples of one value.
type seriesName struct {
	text string
	// isIndexed is set if a case may have any number of its kind, such as pr_good(s).
	isIndexed bool
}

func named(text string) seriesName { return seriesName{text: text} }

func indexed(kind string, index uint64) seriesName {
	return seriesName{fmt.Sprintf("%s(%d)", kind, index), true}
}

// nextShare is for an observation or an indexed series. Their number is not known beforehand,
// so together they count as one quantity, and the k-th gets 1/(k(k + 1)) of its allowance.
func (s *sampler) nextShare() float64 {
	s.observations++
	k := float64(s.observations)
	return 1 / (k * (k + 1))
}

// begin returns a new series, and finds by a pilot how many samples it can afford.
func (s *sampler) begin(on graph.Function, name string, weight uint64, one draw) *series {
	tr, limit := s.tr, s.workLimit()
	fresh := &series{on: on, share: 1, coins: tr.Coins(name), values: map[uint64]uint64{}}
	before, pilots, pilotWork := tr.meter.Done(), uint64(0), limit/tuning.PilotShare
	_, isStructure := generators.StructureOf(on)
	quick := (isStructure || strings.HasPrefix(name, string(PrBad))) && tr.N() >= generators.MaxWritten
	if quick {
		pilotWork = tuning.QuickLookWork / 4
	}
	if s.rough {
		pilotWork = tuning.RoughWork / 4
	}
	inTime := tr.within(limit/minSamples, on, weight, func(f graph.Function) {
		for ; pilots < tuning.PilotSamples && tr.meter.Done()-before < pilotWork; pilots++ {
			one(f, fresh.coins)
		}
	})
	if inTime {
		each := (tr.meter.Done()-before)/pilots + 1
		fresh.affordable = max(minSamples, limit/each)
		if quick {
			fresh.quick = max(minSamples, tuning.QuickLookWork/each)
		}
		if s.rough {
			fresh.quick = max(minSamples, min(tuning.RoughSamples, tuning.RoughWork/(each+sampleWork)))
			fresh.affordable = max(minSamples, tuning.MostRoughWork/each)
		}
	}
	return fresh
}

// size returns the samples that the current look wants.
func (s *sampler) size(drawn *series, fewest uint64) uint64 {
	if s.single.isPlanned && drawn.affordable > 0 {
		return s.single.samples
	}
	size := max(tuning.FirstLook, min(drawn.affordable/tuning.CheapShare, tuning.LookGrowth*tuning.FirstLook))
	for range s.look {
		size *= tuning.LookGrowth
	}
	if s.look < MaxLooks-1 && drawn.quick > 0 {
		// Such looks grow faster, so that the last is as large as any other.
		size = min(size, max(fewest, drawn.quick)<<(3*s.look))
	}
	return min(cmp.Or(s.single.samples, size), drawn.affordable)
}

// sample brings the named series up to the current look. It returns nil if even
// a few samples cost too much.
func (s *sampler) sample(on graph.Function, name seriesName, weight, fewest uint64, one draw) *series {
	tr, drawn := s.tr, s.series[name]
	if s.off {
		tr.Undecided("%s would have to be sampled", name.text)
		return nil
	}
	if drawn == nil {
		drawn = s.begin(on, name.text, weight, one)
		if s.series == nil {
			s.series = map[seriesName]*series{}
		}
		s.series[name] = drawn
		if name.isIndexed {
			s.indexed++
			drawn.share = s.nextShare()
		}
		s.checkQuantities()
	}
	size := s.size(drawn, fewest)
	inTime := tr.within(overrun*s.workLimit(), drawn.on, weight, func(f graph.Function) {
		for ; drawn.count < size; drawn.count++ {
			tr.Spend(sampleWork)
			x := one(f, drawn.coins)
			drawn.mean.Add(x)
			drawn.values[x]++
		}
	})
	if !inTime {
		drawn.affordable = 0
	}
	if drawn.affordable == 0 {
		tr.Undecided("one sample of %s takes over %d evaluations of f; try a smaller n or t", name.text, s.workLimit()/minSamples/weight)
		return nil
	}
	s.refinable = s.refinable || drawn.count < drawn.affordable
	return drawn
}

// alpha returns the chance of error of one interval.
func (s *sampler) alpha() float64 {
	alpha := cmp.Or(s.tr.Alpha, DefaultAlpha)
	if s.single.samples > 0 {
		return alpha
	}
	return alpha / (MaxLooks * maxQuantities)
}

// probability returns an exact binomial interval for the event.
func (s *sampler) probability(name seriesName, weight uint64, event func(graph.Function, graph.Coins) bool) number.Number {
	return s.probabilityOn(s.tr.F, name, weight, event)
}

// probabilityOn is probability on a function that has the shape of the case's.
func (s *sampler) probabilityOn(on graph.Function, name seriesName, weight uint64, event func(graph.Function, graph.Coins) bool) number.Number {
	drawn := s.sample(on, name, weight, tuning.FewestTrials, func(f graph.Function, coins graph.Coins) uint64 {
		if event(f, coins) {
			return 1
		}
		return 0
	})
	if drawn == nil {
		return number.Unknown()
	}
	return number.Binomial(drawn.values[1], drawn.count, s.alpha()*drawn.share)
}

// deck draws one ordering after another in the same storage.
type deck struct {
	graph.Coins
	r *graph.Shuffle
}

// shuffle returns a fresh ordering, and ends the one before. Each has the same n.
func (d *deck) shuffle(n uint64, coins graph.Coins) graph.Stream {
	if d.Coins = coins; d.r == nil {
		d.r = graph.NewShuffle(n, d)
	}
	d.r.Redraw()
	return d.r
}
