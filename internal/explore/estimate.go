package explore

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	confidence = 0.05 // one minus the level of each estimate
	pilots     = 24
)

// algorithm runs once, giving up at limit queries, and returns its queries.
type algorithm func(ws *allscales.Walkers, f graph.Function, coins graph.Coins, limit uint64) uint64

func paperVariant(ws *allscales.Walkers, f graph.Function, coins graph.Coins, _ uint64) uint64 {
	return ws.Find(f, coins, nil).Queries
}

func independentVariant(ws *allscales.Walkers, f graph.Function, coins graph.Coins, limit uint64) uint64 {
	return ws.Independent(f, coins, limit).Queries
}

func walkers(scales ...int) algorithm {
	return func(ws *allscales.Walkers, f graph.Function, coins graph.Coins, limit uint64) uint64 {
		return ws.Only(f, graph.NewShuffle(f.N(), coins), limit, scales...).Queries
	}
}

// costs is a sample of query counts. It is nil if time ran out.
type costs []uint64

var spareWalkers = sync.Pool{New: func() any { return new(allscales.Walkers) }}

// sample runs a once for each of count lanes of the seed, from first on.
func (o Options) sample(ctx context.Context, f graph.Function, a algorithm, first, count int, limit uint64) costs {
	c := make(costs, count)
	if !o.inParallel(ctx, count, func(i int) {
		ws := spareWalkers.Get().(*allscales.Walkers)
		defer spareWalkers.Put(ws)
		ws.Variant = o.Variant.AllScales
		c[i] = a(ws, f, graph.Seeded(o.Seed, uint64(first+i)), limit)
	}) {
		return nil
	}
	return c
}

// measure samples a to its end, on other lanes than those that chose it.
func (o Options) measure(ctx context.Context, f graph.Function, a algorithm, count int) costs {
	return o.sample(ctx, f, a, pilots, count, math.MaxUint64)
}

func (c costs) mean() number.Number {
	var m number.Mean
	for _, x := range c {
		m.Add(x)
	}
	return m.Interval(confidence)
}

// twoThirds returns an interval for the 2/3-quantile, from order statistics.
func (c costs) twoThirds() number.Value {
	sorted, n := slices.Sorted(slices.Values(c)), float64(len(c))
	spread := 2 * math.Sqrt(n*2/9)
	low, high := float64(sorted[int(2*n/3-spread)]), float64(sorted[int(2*n/3+spread)])
	return number.Value{Low: &low, High: &high, Samples: uint64(len(c)), Approximate: true}
}

// best returns the set of scales whose walkers do best in a pilot. Candidates are
// tried with a growing limit, so that hopeless ones cost no more than the winner.
func (o Options) best(ctx context.Context, f graph.Function, candidates [][]int) []int {
	for limit := uint64(64); ctx.Err() == nil; limit *= 4 {
		var winner []int
		least := pilots * limit / 3
		for _, scales := range candidates {
			var total uint64
			for _, cost := range o.sample(ctx, f, walkers(scales...), 0, pilots, limit) {
				total += cost
			}
			if total < least {
				winner, least = scales, total
			}
		}
		if winner != nil {
			return winner
		}
	}
	return candidates[0]
}

// scaleOf returns the first scale whose cap is at least 2^exponent.
func (o Options) scaleOf(exponent int) int { return o.Variant.AllScales.TopScale(1 << exponent) }

func loneScales(top int) (list [][]int) {
	for i := range top + 1 {
		list = append(list, []int{i})
	}
	return list
}

func walkerNames(scales []int) cell {
	var names []string
	for _, scale := range scales {
		names = append(names, "W_"+strconv.Itoa(scale))
	}
	return text(strings.Join(names, " + "))
}

// multiScale has cycles at log n / 2 scales, and collisions at the middle one.
func multiScale(exponent int) generators.Family {
	return generators.MustParse(fmt.Sprintf("scales:n=2^%d,top=%d,planted=%d", exponent, exponent/2, exponent/4))
}
