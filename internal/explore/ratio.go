package explore

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
)

// worstRatio returns the shape on n vertices with the largest queries/opt.
func (o Options) worstRatio(ctx context.Context, n uint64) (graph.Table, *big.Rat, bool) {
	return o.worstShape(ctx, n, func(f graph.Table) *big.Rat {
		queries := o.exactQueries(ctx, f)
		if queries == nil {
			return nil
		}
		return queries.Quo(queries, exhaustive.NewGame(f).Opt())
	})
}

// Ratio compares all-scales with OPT: exactly on every small shape, and against
// the best lone walker on the multi-scale family.
func Ratio(ctx context.Context, o Options) (*exploration, error) {
	maxN, err := o.exactN(9)
	if err != nil {
		return nil, err
	}
	e := &exploration{Question: "ratio", Title: "How far is all-scales from OPT?"}
	exact := newTable(runfolder.Exact, "the largest queries/opt over all shapes",
		"n", "n", "ratio", "queries/opt", "opt", "opt", "bound", "400(log n + 2)", "f", "worst f")
	estimates := newTable(runfolder.Estimate, "all-scales against the best lone walker, on cycles at many scales",
		"function", "function", "competitor", "competitor", "competitor_queries", "its queries", "queries", "all-scales",
		"ratio", "ratio", "per_log_n", "ratio/log n")
	small, large := series{Name: "worst shape, exact"}, series{Name: "multi-scale family, estimated"}
	// The two tables take turns, so that a short --time leaves some of each.
	for step := uint64(0); step < 9 && ctx.Err() == nil; step++ {
		if n := step + 2; n <= maxN {
			if f, ratio, done := o.worstRatio(ctx, n); done {
				bound := number.Int(n).Log().Add(number.Int(2)).Mul(number.Int(400))
				exact.Add(value(number.Int(n)), value(number.Rat(ratio)), value(number.Rat(exhaustive.NewGame(f).Opt())), value(bound), list(f))
				small.Add(math.Log2(float64(n)), number.Rat(ratio).Value())
				e.Extremal = append(e.Extremal, runfolder.Extremal{Title: fmt.Sprintf("n = %d: queries/opt = %s", n, number.Rat(ratio).Value().Brief()), F: f})
			}
		}
		if exponent := 8 + 4*int(step); ctx.Err() == nil {
			f := multiScale(exponent)
			scales := o.best(ctx, f, loneScales(o.scaleOf(exponent/2)))
			rival, all := o.measure(ctx, f, walkers(scales...), 1000), o.measure(ctx, f, paperVariant, 1000)
			if all != nil {
				ratio := all.mean().Div(rival.mean())
				estimates.Add(text(f.String()), walkerNames(scales), value(rival.mean()), value(all.mean()), value(ratio), value(ratio.Div(number.Int(exponent))))
				large.Add(float64(exponent), ratio.Value())
			}
		}
	}
	e.Plots = []runfolder.Plot{{Title: "Queries of all-scales over those of the competitor", X: "log n", Y: "ratio", Series: []series{small, large}}}
	e.Notes = []string{
		"The competitor knows the shape and costs at least OPT, so each estimated ratio is at most the true queries/OPT.",
		"A level last column is what growth like log n would look like. This is evidence on one family, not a proof.",
	}
	return finish(ctx, e, exact, estimates), nil
}
