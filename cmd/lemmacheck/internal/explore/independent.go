package explore

import (
	"context"
	"fmt"
	"math"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
)

// IndependentWalkers compares the original all-scales of Remark 1 with the
// paper's, on the same functions.
func IndependentWalkers(ctx context.Context, o Options) (*exploration, error) {
	sizes, err := o.sizes(3, 8)
	if err != nil {
		return nil, err
	}
	e := &exploration{Question: "independent-walkers", Title: "Does the original all-scales, with independent starts and no epochs, cost more?"}
	exact := newTable(runfolder.Exact, "the paper's variant on the shapes where it is farthest from OPT",
		"n", "n", "f", "f", "opt", "opt", "queries", "paper's queries")
	var compared []comparison
	for _, n := range sizes {
		if f, _, done := o.worstRatio(ctx, n); done {
			if queries := o.exactQueries(ctx, f); queries != nil {
				exact.Add(value(number.Int(n)), list(f), value(number.Rat(exhaustive.NewGame(f).Opt())), value(number.Rat(queries)))
				e.Extremal = append(e.Extremal, runfolder.Extremal{Title: fmt.Sprintf("n = %d", n), F: f})
				compared = append(compared, comparison{sampled{f: f, runs: 50_000}, "worst small shapes"})
			}
		}
	}
	estimates, plot, err := o.compareVariants(ctx, append(compared, o.largeComparisons()...))
	if err != nil {
		return nil, err
	}
	e.Plots = []runfolder.Plot{plot}
	e.Notes = []string{"A ratio that stays bounded as n grows is what Remark 1 expects. This is evidence on these families, not a proof."}
	return finish(ctx, e, exact, estimates), nil
}

// comparison is a function on which both variants run, and the series of the plot that it is in.
type comparison struct {
	sampled
	series string
}

// largeComparisons are the given functions, or else four families as they grow.
func (o Options) largeComparisons() (all []comparison) {
	for _, f := range o.Functions {
		all = append(all, comparison{sampled{f: f, runs: 2000}, "given"})
	}
	for _, family := range []struct {
		largest int
		spec    func(exponent int) string
	}{
		{40, func(k int) string { return multiScale(k).String() }},
		{24, func(k int) string { return fmt.Sprintf("random:n=2^%d", k) }},
		{40, func(k int) string { return fmt.Sprintf("rho:n=2^%d,tail=2^%d,cycle=2^%[2]d", k, k/4) }},
		{40, func(k int) string { return fmt.Sprintf("k-to-one:n=2^%d,k=2^%d", k, k/2) }},
	} {
		for exponent := 8; exponent <= family.largest && len(o.Functions) == 0; exponent += 8 {
			f := generators.MustParse(family.spec(exponent))
			all = append(all, comparison{sampled{f: f, runs: 600}, f.Name()})
		}
	}
	return all
}

// compareVariants leaves out the functions that there was no time for.
func (o Options) compareVariants(ctx context.Context, compared []comparison) (*table, runfolder.Plot, error) {
	estimates := newTable(runfolder.Estimate, "expected queries of both variants",
		"function", "function", "paper", "paper's", "independent", "independent", "ratio", "independent/paper's")
	plot := runfolder.Plot{Title: "Queries of the original variant over those of the paper's", X: "log n", Y: "ratio"}
	var functions []sampled
	for _, c := range compared {
		functions = append(functions, c.sampled)
	}
	all, err := o.sweepQueries(ctx, functions, algorithm.AllScales, algorithm.Independent)
	for i, means := range all {
		if means == nil {
			continue
		}
		c, ratio := compared[i], means[1].Div(means[0])
		estimates.Add(name(c.f), value(means[0]), value(means[1]), value(ratio))
		if len(plot.Series) == 0 || plot.Series[len(plot.Series)-1].Name != c.series {
			plot.Series = append(plot.Series, series{Name: c.series})
		}
		plot.Series[len(plot.Series)-1].Add(math.Log2(float64(c.f.N())), ratio.Value())
	}
	return estimates, plot, err
}
