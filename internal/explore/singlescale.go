package explore

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
)

// loneBudget returns the fewest queries within which some lone walker finds a
// collision of f with probability 2/3, and the largest scale that does.
func (o Options) loneBudget(ctx context.Context, f graph.Table) (queries uint64, scale int) {
	n := f.N()
	ws := allscales.Walkers{Variant: o.Variant.AllScales}
	// Trying small budgets first keeps the trees shallow.
	for queries = 2; queries < n && ctx.Err() == nil; queries++ {
		for scale = ws.Variant.TopScale(n); scale >= 0; scale-- {
			successes := map[uint64]uint64{} // by odds
			for branch := range exhaustive.Branches() {
				if ws.Only(f, graph.NewShuffle(n, branch), queries, scale).Outcome == allscales.Collision {
					successes[branch.Odds()]++
				}
			}
			law := exhaustive.Law[bool]{true: new(big.Rat)}
			for odds, count := range successes {
				law.Add(true, count, odds)
			}
			if law[true].Cmp(big.NewRat(2, 3)) >= 0 {
				return queries, scale
			}
		}
	}
	return n, ws.Variant.TopScale(n) // by then it knows every edge
}

// SingleScale asks the question of the paper's Section 6: within how many times
// OPT does the best lone walker succeed with probability 2/3?
func SingleScale(ctx context.Context, o Options) (*exploration, error) {
	maxN, err := o.exactN(8)
	if err != nil {
		return nil, err
	}
	e := &exploration{Question: "single-scale", Title: "Is one scale always enough?"}
	exact := newTable(runfolder.Exact, "the least C for the worst shape with a collision",
		"n", "n", "c", "C", "walker", "best walker", "queries", "queries for 2/3", "opt", "opt", "f", "worst f")
	estimates := newTable(runfolder.Estimate, "two-scale functions, against the best one or two walkers",
		"function", "function", "walker", "best walker", "queries", "queries for 2/3", "competitor", "competitor",
		"competitor_queries", "its queries", "c", "C at least")
	small := series{Name: "worst shape, exact"}
	for n := uint64(2); n <= maxN; n++ {
		f, c, done := o.worstShape(ctx, n, func(f graph.Table) *big.Rat {
			if f.ImageSize() == n {
				return nil
			}
			queries, _ := o.loneBudget(ctx, f)
			return new(big.Rat).Quo(new(big.Rat).SetUint64(queries), exhaustive.NewGame(f).Opt())
		})
		if !done {
			break
		}
		queries, scale := o.loneBudget(context.WithoutCancel(ctx), f)
		exact.Add(value(number.Int(n)), value(number.Rat(c)), walkerNames([]int{scale}), value(number.Int(queries)), value(number.Rat(exhaustive.NewGame(f).Opt())), list(f))
		small.Add(math.Log2(float64(n)), number.Rat(c).Value())
		e.Extremal = append(e.Extremal, runfolder.Extremal{Title: fmt.Sprintf("n = %d: C = %s", n, number.Rat(c).Value().Brief()), F: f})
	}
	plot := runfolder.Plot{Title: "The least C", X: "log n", Y: "C", Series: []series{small}}
	for _, short := range []int{1, 8} {
		large := series{Name: fmt.Sprintf("two-scale, tails of %d, estimated", short)}
		for exponent := 16; exponent <= 40 && ctx.Err() == nil; exponent += 8 {
			// One vertex in about 16 lies where a collision can be found.
			long := exponent / 4
			f := generators.MustParse(fmt.Sprintf("two-scale:n=2^%d,long=2^%d,short=%d,count=2^%d", exponent, long, short, exponent-long-4-graph.CeilLog(uint64(short+1))))
			o.twoScaleRow(ctx, f, o.scaleOf(long+2), estimates, &large)
			// With a single long cycle, a short walk may meet a long one.
			if exponent <= 24 {
				f = generators.MustParse(fmt.Sprintf("two-scale:n=2^%d,long=2^%d,short=%d", exponent, exponent-4-graph.CeilLog(uint64(short+1)), short))
				o.twoScaleRow(ctx, f, o.scaleOf(exponent/2+2), estimates, &large)
			}
		}
		plot.Series = append(plot.Series, large)
	}
	e.Plots = []runfolder.Plot{plot}
	e.Notes = []string{
		"The competitor costs at least OPT, so each estimate is at most the true C, and a better competitor would raise it.",
		"A C that grew with n would speak against the single-scale conjecture. This is evidence on these functions, not a proof.",
	}
	return finish(ctx, e, exact, estimates), nil
}

func (o Options) twoScaleRow(ctx context.Context, f generators.Family, top int, t *table, plotted *series) {
	candidates := loneScales(top)
	lone := o.best(ctx, f, candidates)
	candidates = [][]int{lone}
	for i := 0; i <= top; i += 2 {
		for j := i + 2; j <= top; j += 2 {
			candidates = append(candidates, []int{i, j})
		}
	}
	rival := o.best(ctx, f, candidates)
	alone, best := o.measure(ctx, f, walkers(lone...), 600), o.measure(ctx, f, walkers(rival...), 600)
	if best == nil {
		return
	}
	budget := alone.twoThirds()
	low, high := best.mean().Value().Ends()
	low, high = *budget.Low/high, *budget.High/max(low, 2)
	c := number.Value{Low: &low, High: &high, Samples: budget.Samples, Approximate: true}
	t.Add(text(f.String()), walkerNames(lone), cell{Value: budget}, walkerNames(rival), value(best.mean()), cell{Value: c})
	plotted.Add(math.Log2(float64(f.N())), c)
}
