package explore

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore/measure"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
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

// ratios is the answer of Ratio as it grows.
type ratios struct {
	Options
	answer           *exploration
	exact, estimates *table
	small, large     series
}

func (r *ratios) addExact(f graph.Table, ratio *big.Rat) {
	n := number.Int(f.N())
	bound := n.Log().Add(number.Int(2)).Mul(number.Int(400))
	r.exact.Add(value(n), value(number.Rat(ratio)), value(number.Rat(exhaustive.NewGame(f).Opt())), value(bound), list(f))
	r.small.Add(math.Log2(n.Float()), number.Rat(ratio).Value())
	title := fmt.Sprintf("n = %d: queries/opt = %s", f.N(), number.Rat(ratio).Value().Brief())
	r.answer.Extremal = append(r.answer.Extremal, runfolder.Extremal{Title: title, F: f})
}

// optBelow returns OPT(f), or bounds on it, given what one competitor costs.
func optBelow(f graph.Function, competitor number.Number) number.Number {
	sure := measure.SureOpt(f)
	if _, greatest := competitor.Signs(sure.High()); greatest < 0 && f.N() > exhaustive.MaxOptN {
		return number.Between(sure.Low(), competitor.Max(sure.Low()))
	}
	return sure
}

func (r *ratios) addEstimate(ctx context.Context, f graph.Function, topScale int) error {
	const runs = 1000
	all, err := r.queries(ctx, f, runs, 0, algorithm.AllScales)
	if all == nil {
		if err == nil && len(r.Functions) > 0 && f.N() > exhaustive.MaxOptN {
			r.answer.Notes = append(r.answer.Notes, fmt.Sprintf("On %s there was time only for OPT, which is in %s.", name(f).Text, measure.SureOpt(f)))
		}
		return err
	}
	scales := r.best(ctx, f, loneScales(topScale))
	rival, err := r.queries(ctx, f, runs, 0, algorithm.Walkers(scales...))
	if err != nil {
		return err
	}
	// If time ran out before a walker was tried, the bounds on OPT still give a ratio.
	cost, walker, walkerCost := number.Int(f.N()), text(""), text("")
	if rival != nil {
		cost, walker, walkerCost = rival[0], walkerNames(scales), value(rival[0])
	}
	opt, logN := optBelow(f, cost), number.Int(f.N()).Log()
	ratio := all[0].Div(opt)
	r.estimates.Add(name(f), value(opt), walker, walkerCost, value(all[0]), value(ratio), value(ratio.Div(logN)))
	r.large.Add(logN.Float(), ratio.Value())
	return nil
}

// Ratio compares all-scales with OPT: exactly on every small shape, and by the bounds
// on OPT on the multi-scale family.
func Ratio(ctx context.Context, o Options) (*exploration, error) {
	sizes, err := o.sizes(2, 9)
	if err != nil {
		return nil, err
	}
	r := &ratios{
		Options: o, answer: &exploration{Question: "ratio", Title: "How far is all-scales from OPT?"},
		exact: newTable(runfolder.Exact, "the largest queries/opt over all shapes",
			"n", "n", "ratio", "queries/opt", "opt", "opt", "bound", "400(log n + 2)", "f", "worst f"),
		estimates: newTable(runfolder.Estimate, "all-scales against the bounds on OPT",
			"function", "function", "opt", "OPT", "competitor", "best walker", "competitor_queries", "its queries", "queries", "all-scales",
			"ratio", "queries/OPT", "per_log_n", "ratio/log n"),
		small: series{Name: "exact"}, large: series{Name: "estimated"},
	}
	// The two tables take turns, so that a short --time leaves some of each.
	for step := 0; len(sizes) > 0 && step < 9 && ctx.Err() == nil && err == nil; step++ {
		if step < len(sizes) {
			if f, ratio, done := o.worstRatio(ctx, sizes[step]); done {
				r.addExact(f, ratio)
			}
		}
		exponent := 8 + 4*step
		f := multiScale(exponent)
		err = r.addEstimate(ctx, f, o.scaleFor(f, 1<<(exponent/2)))
	}
	small, large := o.givenBySize()
	for _, f := range small {
		r.exact.Title = "queries/opt"
		if queries := o.exactQueries(ctx, f); queries != nil {
			r.addExact(f, queries.Quo(queries, exhaustive.NewGame(f).Opt()))
		}
	}
	for _, f := range large {
		err = cmp.Or(err, r.addEstimate(ctx, f, o.scaleFor(f, maxRunQueries)))
	}
	r.answer.Plots = []runfolder.Plot{{Title: "Queries of all-scales over OPT", X: "log n", Y: "ratio", Series: []series{r.small, r.large}}}
	r.answer.Notes = append(r.answer.Notes,
		"The lower bound on OPT is rigorous. So is the upper one, unless it is marked ~ and is the cost of the best walker.",
		"A level last column is what growth like log n would look like. This is evidence on these functions, not a proof.",
	)
	return finish(ctx, r.answer, r.exact, r.estimates), err
}
