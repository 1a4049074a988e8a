package explore

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/algorithm"
	"github.com/lemmacheck/lemmacheck/internal/climb"
)

// loneBudget returns the fewest queries within which some lone walker finds a
// collision of f with probability 2/3, and the largest scale that does.
func (o Options) loneBudget(ctx context.Context, f graph.Table) (queries uint64, scale int) {
	n := f.N()
	ws := allscales.Walkers{Variant: o.Variant.AllScales}
	// Trying small budgets first keeps the trees shallow.
	for queries = 2; queries < n && ctx.Err() == nil; queries++ {
		for scale = o.topScale(f); scale >= 0; scale-- {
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
	return n, o.topScale(f) // by then it knows every edge
}

// leastC returns the exact C of a small function, or nil if it has no collision.
func (o Options) leastC(ctx context.Context, f graph.Table) *big.Rat {
	if f.ImageSize() == f.N() {
		return nil
	}
	queries, _ := o.loneBudget(ctx, f)
	return new(big.Rat).Quo(new(big.Rat).SetUint64(queries), exhaustive.NewGame(f).Opt())
}

// scaleAnswer is the answer of SingleScale as it grows.
type scaleAnswer struct {
	Options
	*exploration
	exact, estimates *table
	small            series
}

func (a *scaleAnswer) addExact(ctx context.Context, f graph.Table, c *big.Rat) {
	queries, scale := a.loneBudget(context.WithoutCancel(ctx), f)
	a.exact.Add(value(number.Int(f.N())), value(number.Rat(c)), walkerNames([]int{scale}), value(number.Int(queries)),
		value(number.Rat(exhaustive.NewGame(f).Opt())), list(f))
	a.small.Add(math.Log2(float64(f.N())), number.Rat(c).Value())
	a.Extremal = append(a.Extremal, runfolder.Extremal{Title: fmt.Sprintf("n = %d: C = %s", f.N(), number.Rat(c).Value().Brief()), F: f})
}

// addEstimate adds the row of a function, and returns its C unless time ran out.
func (a *scaleAnswer) addEstimate(ctx context.Context, t *table, f graph.Function, rival []int, runs int) (c number.Value, err error) {
	competitor, err := a.queries(ctx, f, 2*runs, 0, algorithm.Walkers(rival...))
	if competitor == nil {
		return c, err
	}
	mean := competitor[0]
	lone, scale := a.bestLone(ctx, f, runs, uint64(mean.Float()), maxRunQueries)
	if ctx.Err() != nil {
		return c, nil //nolint:nilerr // running out of time gives no answer, and is no failure
	}
	c = lone.Div(mean.Max(number.Int(2))).Value()
	c.Estimate = new(lone.Float() / mean.Float())
	t.Add(name(f), walkerNames([]int{scale}), value(lone), walkerNames(rival), value(mean), cell{Value: c},
		text(strconv.FormatFloat(*c.Estimate, 'g', 2, 64)))
	return c, nil
}

// bestLone returns an interval for the least 2/3-quantile over all scales, and the scale
// that did best. Runs are cut off at a limit, which grows from a guess until it no longer
// matters or is past the most.
func (o Options) bestLone(ctx context.Context, f graph.Function, runs int, guess, most uint64) (least number.Number, best int) {
	for limit := max(guess, 2) * 16; ; limit *= 4 {
		if least, best = o.bestLoneWithin(ctx, f, runs, limit); least.High().Count() < limit || limit > most {
			return least, best
		}
	}
}

func (o Options) bestLoneWithin(ctx context.Context, f graph.Function, runs int, limit uint64) (least number.Number, best int) {
	// Within that many queries, all walkers with a larger cap move as the top one does.
	scales := append(slices.Concat(loneScales(o.scaleFor(f, limit)-1)...), o.topScale(f))
	least, middle := number.Int(limit), math.Inf(1)
	// Each pair of scales may lower the limit for the next.
	for pair := range slices.Chunk(scales, 2) {
		budgets := make([]number.Number, len(pair))
		o.inParallel(ctx, len(pair), func(i int) {
			m := o.measurer(f, algorithm.Walkers(pair[i]), runs, max(1, least.High().Count()))
			budgets[i], _ = m.Budget(ctx, number.Frac(2, 3)) // only time can run out
		})
		for i, x := range budgets {
			if x.Float() < middle {
				middle, best = x.Float(), pair[i]
			}
			least = least.Min(x)
		}
	}
	return least, best
}

// bestRival returns the one or two walkers that do best in a pilot.
func (o Options) bestRival(ctx context.Context, f graph.Function) []int {
	top := o.topScale(f)
	reached := o.scaleFor(f, maxRunQueries)
	candidates := append(loneScales(reached-1), []int{top})
	for scale := range reached {
		candidates = append(candidates, []int{scale, top})
	}
	return o.best(ctx, f, candidates)
}

func newEstimates(title string) *table {
	return newTable(runfolder.Estimate, title,
		"function", "function", "walker", "best walker", "queries", "queries for 2/3", "competitor", "competitor",
		"competitor_queries", "its queries", "c", "C at least", "estimate", "about")
}

// trunkRows are members of the family trunk, with the runs that each scale gets. A large
// d puts a member in the class of Theorem 1, and leaves its costs as they are.
var trunkRows = []struct{ k, d, runs int }{{4, 26, 3000}, {8, 26, 1000}, {12, 26, 90}, {16, 0, 15}}

// SingleScale asks the question of the paper's Section 6: within how many times
// OPT does the best lone walker succeed with probability 2/3?
func SingleScale(ctx context.Context, o Options) (*exploration, error) {
	sizes, err := o.sizes(2, 8)
	if err != nil {
		return nil, err
	}
	a := &scaleAnswer{
		Options: o, exploration: &exploration{Question: "single-scale", Title: "Is one scale always enough?"},
		exact: newTable(runfolder.Exact, "the least C for the worst shape with a collision",
			"n", "n", "c", "C", "walker", "best walker", "queries", "queries for 2/3", "opt", "opt", "f", "worst f"),
		estimates: newEstimates("the best of all lone walkers, against one or two together"),
		small:     series{Name: "exact"},
	}
	a.Notes = []string{"The competitor costs at least OPT, so each estimate is at most the true C, and a better competitor would raise it."}
	if len(o.Functions) > 0 {
		return a.onGiven(ctx)
	}
	for _, n := range sizes {
		if f, c, done := o.worstShape(ctx, n, func(f graph.Table) *big.Rat { return o.leastC(ctx, f) }); done {
			a.addExact(ctx, f, c)
		}
	}
	growth, found := series{Name: "the family trunk"}, newEstimates("the best function that a search found unaided")
	for i, row := range trunkRows {
		if i == len(trunkRows)-1 { // the slowest goes last
			a.search(ctx, found)
		}
		f := generators.MustParse(fmt.Sprintf("trunk:k=%d,d=%d", row.k, row.d))
		c, err := a.addEstimate(ctx, a.estimates, f, []int{0, o.topScale(f)}, row.runs)
		if err != nil {
			return nil, err
		}
		growth.Add(float64(row.k), c)
	}
	a.Plots = []runfolder.Plot{
		{Title: "The least C of the worst shape", X: "log n", Y: "C", Series: []series{a.small}},
		{Title: "The growth of C", X: "K", Y: "C at least", Series: []series{growth}},
	}
	a.Notes = append(a.Notes, "A C that grows with K speaks against the single-scale conjecture. This is evidence on these functions, not a proof.")
	return finish(ctx, a.exploration, a.exact, a.estimates, found), nil
}

func (a *scaleAnswer) onGiven(ctx context.Context) (*exploration, error) {
	a.exact.Title = "the least C"
	small, large := a.givenBySize()
	for _, f := range small {
		if f.ImageSize() == f.N() {
			return nil, fmt.Errorf("%s has no collision, and the question is about functions that have one", name(f).Text)
		}
		if c := a.leastC(ctx, f); ctx.Err() == nil {
			a.addExact(ctx, f, c)
		}
	}
	for _, f := range large {
		// All-scales is within a logarithm of the best walker, so it shows what can be afforded.
		all, err := a.queries(ctx, f, pilots, 0, algorithm.AllScales)
		if all != nil {
			const mostRuns, fewestRuns, allQueries = 1000, 15, 1 << 25
			runs := min(mostRuns, max(fewestRuns, int(allQueries/all[0].Float())))
			_, err = a.addEstimate(ctx, a.estimates, f, a.bestRival(ctx, f), runs)
		}
		if err != nil {
			return nil, err
		}
	}
	return finish(ctx, a.exploration, a.exact, a.estimates), nil
}

const (
	searchedN, searchCases = 1 << 30, 160
	// A candidate gets this many runs of each competitor, which must end within the limit.
	searchRuns, searchLimit = 18, 1024
	// notable is above what chance gives when one walker is the best competitor.
	notable = 1.5
)

// roughC is a quick estimate of C against W_0 with the top walker, if they are fast.
func (o Options) roughC(ctx context.Context, c lemma.Case) float64 {
	o.Seed, o.Workers = c.Seed, 1
	pair, _ := o.queries(ctx, c.F, 2*searchRuns, 4*searchLimit, algorithm.Walkers(0, o.topScale(c.F)))
	if pair == nil || pair[0].Float() > searchLimit {
		return climb.None
	}
	lone, _ := o.bestLone(ctx, c.F, searchRuns, uint64(pair[0].Float()), 0)
	// The lower end keeps luck from leading the search, but alone it favours tiny costs.
	return (lone.Low().Float() + lone.Float()) / 2 / pair[0].Float()
}

// search looks for a function with a large C, knowing nothing of the family trunk.
func (a *scaleAnswer) search(ctx context.Context, t *table) {
	space := generators.Space{Domain: generators.Functions, Structures: &generators.Structures{N: searchedN}}
	winner := a.highest(ctx, space, nil, searchCases, func() *objective {
		return &objective{score: func(c lemma.Case) float64 { return a.roughC(ctx, c) }, work: func() uint64 { return 0 }}
	})
	if winner.F == nil {
		return
	}
	c, err := a.addEstimate(ctx, t, winner.F, []int{0, a.topScale(winner.F)}, 600)
	if err != nil || c.Low == nil {
		return
	}
	drawKinds(a.exploration, winner.F)
	if *c.Low > notable {
		a.Notes = append(a.Notes, fmt.Sprintf("Unaided, the search at n = 2^30 found a function on which no lone walker comes within %.2g of two together.", *c.Low))
	} else {
		a.Notes = append(a.Notes, fmt.Sprintf("Unaided, the search at n = 2^30 did not find a function with C surely above %g.", notable))
	}
}
