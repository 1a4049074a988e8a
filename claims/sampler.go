package claims

// A case may spend Case.Alpha in all. It is split evenly over the quantities
// that a case can sample and over the looks at each, so the error bound holds
// however early the looking stops. A look's sample size comes from a pilot whose
// results are thrown away, and so does not depend on the samples that count.

import (
	"cmp"
	"hash/fnv"
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	// DefaultAlpha is the error budget of a run unless another is asked for.
	DefaultAlpha = 1e-9

	looks         = 4
	firstLook     = 1024 // samples, up to four times as many if cheap; each further look quadruples them
	maxQuantities = 4
	minSamples    = 16
	checkWork     = 300_000_000 // evaluations of f for one quantity, about 2 s
	queryWork     = 16          // a query of all-scales, in evaluations of f
)

type sampler struct {
	look      int
	refinable bool
	sampled   bool // some coins were drawn
	usedMean  bool
	series    map[string]*series
	// Measure takes a single look of this size, within this work. Its case has
	// Seed 0, to be exact where it can, so its seed is kept here.
	samples, workLimit, lane uint64
}

// series is the samples so far of one quantity.
type series struct {
	coins      graph.Coins
	affordable uint64
	count      uint64
	hits       uint64
	mean       number.Mean
	costs      map[uint64]uint64 // how often each came up
}

// draw takes one sample, reading the function through f.
type draw func(f graph.Function, coins graph.Coins) uint64

// meter counts evaluations of a function and cuts off a runaway sample.
type meter struct {
	graph.Function
	tr           *Trial
	weight, stop uint64
}

type overspent struct{}

func (m *meter) At(v graph.Vertex) graph.Vertex {
	if m.tr.work += m.weight; m.tr.work&0xfff < m.weight {
		if m.tr.poll(); m.tr.work > m.stop {
			panic(overspent{})
		}
	}
	return m.Function.At(v)
}

// metered runs body and reports whether it stayed within the given work.
func (tr *Trial) metered(weight, limit uint64, body func(f graph.Function)) (ok bool) {
	defer func() {
		if r := recover(); r != nil && r != (overspent{}) {
			panic(r)
		}
	}()
	body(&meter{tr.F, tr, weight, tr.work + limit})
	return true
}

// coins returns a sequence that depends on the case. A search that moves from a
// case to its neighbour then does not meet the samples that led it there.
func (tr *Trial) coins(purpose string) graph.Coins {
	tr.sampled = true
	h := fnv.New64a()
	h.Write([]byte(purpose))
	lane := graph.Mix(h.Sum64()^tr.N()) ^ tr.T
	for v := range min(tr.N(), generators.MaxWritten) {
		lane = graph.Mix(lane ^ tr.F.At(v))
	}
	return graph.Seeded(tr.Seed^tr.lane, lane)
}

// sample brings the named series up to the current look. It returns nil if even
// a few samples cost too much.
func (tr *Trial) sample(name string, weight uint64, one draw) *series {
	limit := cmp.Or(tr.workLimit, checkWork)
	s := tr.series[name]
	if s == nil {
		if len(tr.series) == maxQuantities {
			panic("a case may sample at most 4 quantities")
		}
		if tr.series == nil {
			tr.series = map[string]*series{}
		}
		s = &series{coins: tr.coins(name), costs: map[uint64]uint64{}}
		tr.series[name] = s
		start, pilots := tr.work, uint64(0)
		if tr.metered(weight, limit/minSamples, func(f graph.Function) {
			for ; pilots < 16 && tr.work-start < limit/64; pilots++ {
				one(f, s.coins)
			}
		}) {
			s.affordable = max(minSamples, limit/((tr.work-start)/pilots+1))
		}
	}
	first := max(firstLook, min(s.affordable/16, 4*firstLook))
	target := min(cmp.Or(tr.samples, first<<(2*tr.look)), s.affordable)
	if !tr.metered(weight, 4*limit, func(f graph.Function) {
		for ; s.count < target; s.count++ {
			tr.poll()
			x := one(f, s.coins)
			s.hits += min(x, 1)
			s.mean.Add(x)
			if weight == queryWork {
				s.costs[x]++
			}
		}
	}) {
		s.affordable = 0
	}
	if s.affordable == 0 {
		tr.outOfReach("one sample of %s takes over %d evaluations of f; try a smaller n or t", name, limit/minSamples/weight)
		return nil
	}
	tr.refinable = tr.refinable || s.count < s.affordable
	return s
}

func (tr *Trial) intervalAlpha() float64 {
	alpha := cmp.Or(tr.Alpha, DefaultAlpha)
	if tr.samples > 0 {
		return alpha
	}
	return alpha / (looks * maxQuantities)
}

// probability returns an exact binomial interval for the event.
func (tr *Trial) probability(name string, weight uint64, event func(graph.Function, graph.Coins) bool) number.Number {
	s := tr.sample(name, weight, func(f graph.Function, coins graph.Coins) uint64 {
		if event(f, coins) {
			return 1
		}
		return 0
	})
	if s == nil {
		return number.Unknown()
	}
	return number.Binomial(s.hits, s.count, tr.intervalAlpha())
}

// expectation returns an approximate interval for the mean of a cost.
func (tr *Trial) expectation(name string, cost draw) number.Number {
	s := tr.sample(name, queryWork, cost)
	if s == nil {
		return number.Unknown()
	}
	tr.usedMean = true
	return s.mean.Interval(tr.intervalAlpha())
}

// quantile returns an interval for a quantile of a cost that has been sampled. It
// takes the share of alpha that the mean of that cost, being approximate, does not.
func (tr *Trial) quantile(name string, p number.Number) number.Number {
	s := tr.series[name]
	if s == nil || s.affordable == 0 {
		return number.Unknown()
	}
	var sorted []uint64
	for _, cost := range slices.Sorted(maps.Keys(s.costs)) {
		sorted = append(sorted, slices.Repeat([]uint64{cost}, int(s.costs[cost]))...)
	}
	return number.Quantile(sorted, p, tr.intervalAlpha())
}
