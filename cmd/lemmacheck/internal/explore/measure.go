package explore

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/sweep"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
	"github.com/lemmacheck/lemmacheck/internal/precision"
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

// sampled is a function with the runs that each algorithm gets on it. With a limit that is not 0,
// runs end there.
type sampled struct {
	f     graph.Function
	runs  int
	limit uint64
}

// sweepQueries returns the expected queries of the algorithms on each function. If time runs out
// those of a function are from fewer runs, or nil.
func (o Options) sweepQueries(ctx context.Context, functions []sampled, algorithms ...string) ([][]number.Number, error) {
	type subject struct {
		function  int
		algorithm string
	}
	tasks := func(yield func(subject, sweep.Task) bool) {
		for i, s := range functions {
			for _, name := range algorithms {
				if !yield(subject{i, name}, o.queriesTask(s, name)) {
					return
				}
			}
		}
	}
	means := make([][]number.Number, len(functions))
	for row := range sweep.Run(ctx, o.Workers, tasks) {
		switch i := row.About.function; {
		case row.Err == nil:
			means[i] = append(means[i], row.Number)
		case !errors.Is(row.Err, measure.ErrStopped):
			return nil, fmt.Errorf("%s on %s is too costly to sample: %w", row.About.algorithm, name(functions[i].f).Text, row.Err)
		}
	}
	for i := range means {
		if len(means[i]) < len(algorithms) {
			means[i] = nil
		}
	}
	return means, nil
}

func (o Options) queriesTask(s sampled, algorithm string) sweep.Task {
	m := o.measurer(s.f, algorithm, s.runs, s.limit)
	m.Alpha /= precision.UsualShare // the level is that of the whole sample
	goal := precision.Goal{Usual: m.Samples, Most: m.Samples}
	return sweep.Task{
		Measurer: *m, Items: []measure.Item{measure.Of(lemma.Queries)}, Budgets: []uint64{0},
		Goal: func(measure.Item) precision.Goal { return goal },
	}
}

// queries is [Options.sweepQueries] on one function. Runs with a limit only steer a search, which
// ends when time is up.
func (o Options) queries(ctx context.Context, f graph.Function, runs int, limit uint64, algorithms ...string) ([]number.Number, error) {
	means, err := o.sweepQueries(ctx, []sampled{{f, runs, limit}}, algorithms...)
	if err != nil || limit > 0 && ctx.Err() != nil {
		return nil, err
	}
	return means[0], nil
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
