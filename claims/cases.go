package claims

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// The large functions and budgets on which the claims about probabilities and costs
// are sampled.

// families parses the specs, unless the run is restricted to given functions.
func families(given []graph.Function, specs ...string) []graph.Function {
	if len(given) > 0 {
		return given
	}
	var list []graph.Function
	for _, spec := range specs {
		list = append(list, generators.MustParse(spec))
	}
	return list
}

// atBudgets lists each function at each of its budgets that lies in 1..n.
func atBudgets(functions []graph.Function, budgets func(n uint64) []uint64) (list []lemma.Case) {
	for _, f := range functions {
		for _, t := range slices.Compact(budgets(f.N())) {
			if t >= 1 && t <= f.N() {
				list = append(list, lemma.Case{F: f, T: t})
			}
		}
	}
	return list
}

// goodEventFamilies are functions on 2^exponent vertices with long, short, merging
// and mixed walks.
func goodEventFamilies(exponent int) []string {
	n := fmt.Sprintf("n=2^%d", exponent)
	return []string{
		"cycle:" + n, "random:" + n + ",seed=1", "quadratic:" + n + ",c=1", "k-to-one:" + n + ",k=16",
		"rho:" + n + ",tail=9,cycle=8", "scales:" + n,
	}
}

const (
	// plottedN is the size at which the report plots Pr[¬G] against t.
	plottedN = 1 << 24
	// maxListedT keeps a sample of Pr[¬G] quick.
	maxListedT = 1 << 12
)

// quarters returns the budgets of that plot.
func quarters(top uint64) []uint64 { return []uint64{top, 3 * top / 4, top / 2, top / 4} }

// atThreshold lists each function at the largest budget that a lemma on Pr[G] allows.
// Without the hypothesis small-t it adds √n, where G usually fails.
func atThreshold(threshold func(n uint64, divisor number.Number) number.Number, specs ...[]string) func(lemma.Claim, []graph.Function) []lemma.Case {
	return func(c lemma.Claim, given []graph.Function) []lemma.Case {
		return atBudgets(families(given, slices.Concat(specs...)...), func(n uint64) []uint64 {
			top := min(threshold(n, c.Const("divisor")).Count(), n)
			switch {
			case !slices.Contains(c.HypothesisNames(), "small-t"):
				return []uint64{top, min(number.Int(n).Sqrt().Count(), maxListedT)}
			case n == plottedN:
				return quarters(top)
			}
			return []uint64{max(top, 1)}
		})
	}
}

// manyRoots is where the bounds on Pr[G] are generated.
func manyRoots() *generators.Structures { return &generators.Structures{MaxT: 129} }

// quickRuns is where the bounds on all-scales are generated.
func quickRuns() *generators.Structures { return &generators.Structures{MaxCost: 512} }

// leavesPerVertex makes most roots lead to a collision, so that runs cost much alike.
const leavesPerVertex = 15

// crowns is copies of a cycle with leaves. A collision takes a walk round all of it, so
// OPT is a little above its length.
func crowns(n, cycle uint64) string {
	return fmt.Sprintf("blocks:n=%d,parts=%dx0+%d+%dx1@each", n, n/(cycle*(leavesPerVertex+1)), cycle, leavesPerVertex)
}

// longestCrown puts OPT above 20,000, and out of reach of the walkers up to scale 14.
const longestCrown = 21_000

// inClassCases lists functions whose OPT runs from 2 to over 20,000. Those on which it
// is in the tens and in the thousands are at the edge of the class.
func inClassCases(threshold func(c number.Number, n uint64) number.Number, exponents ...int) func(lemma.Claim, []graph.Function) []lemma.Case {
	return func(c lemma.Claim, given []graph.Function) (list []lemma.Case) {
		specs := []string{
			crowns(graph.MaxN, longestCrown), "blocks:n=2^62,parts=2^61x1+1", "constant:n=2^62",
			"scales:n=2^62,top=12,planted=5", "two-scale:n=2^62,long=64,short=2,count=2^53", "k-to-one:n=2^62,k=2^48",
		}
		for _, exponent := range exponents {
			n := uint64(1) << exponent
			// The best restart costs cycle + 1 + cycle/leaves.
			cycle := (max(threshold(c.Const("c"), n).Count(), 3) - 1) * leavesPerVertex / (leavesPerVertex + 1)
			specs = append(specs, crowns(n, min(cycle, longestCrown, n>>10)))
		}
		for _, f := range families(given, specs...) {
			list = append(list, lemma.Case{F: f})
		}
		return list
	}
}
