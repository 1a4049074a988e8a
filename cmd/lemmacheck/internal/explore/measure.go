package explore

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
)

const (
	confidence = 0.05 // one minus the level of each estimate
	// pilots is the runs by which a competitor is chosen.
	pilots = 24
	// maxRunQueries is the most that one run is followed for.
	maxRunQueries = 1 << 23
)

func (o Options) measurer(f graph.Function, algorithm string, runs int, limit uint64) *lemma.Measurer {
	return &lemma.Measurer{F: f, Seed: o.Seed, Alpha: confidence, Samples: uint64(runs), Variant: o.Variant, Algorithm: algorithm, MaxQueries: limit}
}

// queries returns the expected queries of some algorithms. If time runs out they are from
// fewer runs, or nil. With a limit that is not 0, runs end there.
func (o Options) queries(ctx context.Context, f graph.Function, runs int, limit uint64, algorithms ...string) (means []number.Number, err error) {
	if limit > 0 {
		return o.sampleQueries(ctx, f, runs, limit, algorithms)
	}
	for _, size := range measure.Looks(ctx, uint64(runs)) {
		closer, err := o.sampleQueries(ctx, f, int(size), 0, algorithms)
		if closer == nil {
			return means, err
		}
		means = closer
	}
	return means, nil
}

func (o Options) sampleQueries(ctx context.Context, f graph.Function, runs int, limit uint64, algorithms []string) ([]number.Number, error) {
	means, failures := make([]number.Number, len(algorithms)), make([]error, len(algorithms))
	if !o.inParallel(ctx, len(algorithms), func(i int) {
		means[i], failures[i] = o.measurer(f, algorithms[i], runs, limit).Measure(ctx, lemma.Queries, 0)
	}) {
		return nil, nil
	}
	for i, err := range failures {
		if err != nil {
			return nil, fmt.Errorf("%s on %s is too costly to sample: %w", algorithms[i], name(f).Text, err)
		}
	}
	return means, nil
}

// best returns the set of scales whose walkers do best. Candidates are tried with a growing
// limit, so that hopeless ones cost no more than the winner.
func (o Options) best(ctx context.Context, f graph.Function, candidates [][]int) []int {
	o.Seed = ^o.Seed // other runs than those that are reported
	for limit := uint64(64); limit <= maxRunQueries && ctx.Err() == nil; limit *= 4 {
		winner, cost := o.cheapest(ctx, f, candidates, pilots, limit)
		if cost >= float64(limit)/3 {
			continue
		}
		// A pilot is often won by luck, so where runs are cheap there are more.
		const allQueries, mostRuns = 1 << 22, 1000
		if runs := min(mostRuns, allQueries/int(cost)/len(candidates)); runs > pilots {
			winner, _ = o.cheapest(ctx, f, candidates, runs, limit)
		}
		return winner
	}
	return candidates[0]
}

// cheapest returns the candidate with the fewest queries. If time ran out they are the limit.
func (o Options) cheapest(ctx context.Context, f graph.Function, candidates [][]int, runs int, limit uint64) (winner []int, cost float64) {
	var names []string
	for _, scales := range candidates {
		names = append(names, algorithm.Walkers(scales...))
	}
	winner, cost = candidates[0], float64(limit)
	means, _ := o.queries(ctx, f, runs, limit, names...) // with a limit, none is too costly
	for i, mean := range means {
		if mean.Float() < cost {
			winner, cost = candidates[i], mean.Float()
		}
	}
	return winner, cost
}

// scaleFor returns the first scale whose cap on f is at least so many steps, or else the top scale.
func (o Options) scaleFor(f graph.Function, steps uint64) int {
	return o.Variant.AllScales.At(f.N()).TopScale(min(steps, f.N()))
}

func (o Options) topScale(f graph.Function) int { return o.scaleFor(f, f.N()) }

// maxLoneWalkers is the most that a question runs one by one.
const maxLoneWalkers = 256

// RefuseManyWalkers is for the questions that run each walker alone.
func (o Options) RefuseManyWalkers() error {
	if o.Variant.AllScales.At(graph.MaxN).TopScale(graph.MaxN) >= maxLoneWalkers {
		return fmt.Errorf("this question runs each walker alone, and these caps make more than %d walkers for n = 2^62", maxLoneWalkers)
	}
	return nil
}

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
