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

func paperVariant(ws *allscales.Walkers, f graph.Function, coins graph.Coins, limit uint64) uint64 {
	return ws.Find(f, coins, func(queries, _ uint64) bool { return queries < limit }).Queries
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

// The most queries of one run on a given function, and of all its runs.
const maxRunQueries, maxSampleQueries = 1 << 23, 1 << 26

// runsOn returns how many runs of all-scales f can afford, up to those wanted.
func (o Options) runsOn(ctx context.Context, f graph.Function, wanted int) (int, error) {
	const tries, fewest = 2, 12
	pilot := o.sample(ctx, f, paperVariant, 0, tries, maxRunQueries)
	if pilot == nil {
		return wanted, nil
	}
	if slices.Max(pilot) >= maxRunQueries {
		return 0, fmt.Errorf("one run of all-scales on %s takes over %d queries, which is too many to sample", name(f).Text, maxRunQueries)
	}
	return min(wanted, max(fewest, int(maxSampleQueries/slices.Max(pilot)))), nil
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

// twoThirdsRanks returns where in a sorted sample the ends of an interval for the
// 2/3-quantile are.
func twoThirdsRanks(count int) (low, high int) {
	n := float64(count)
	spread := 2 * math.Sqrt(n*2/9)
	return int(2*n/3 - spread), min(int(2*n/3+spread), count-1)
}

func (c costs) twoThirds() (low, middle, high uint64) {
	sorted := slices.Sorted(slices.Values(c))
	i, j := twoThirdsRanks(len(c))
	return sorted[i], sorted[2*len(c)/3], sorted[j]
}

func estimate(low, middle, high float64, samples int) number.Value {
	return number.Value{Low: &low, High: &high, Estimate: &middle, Samples: uint64(samples), Approximate: true}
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
