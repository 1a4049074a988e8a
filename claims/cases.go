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

// easyFamilies are functions on 2^exponent vertices with collisions that a few
// dozen queries find, and for larger n a few hundred.
func easyFamilies(exponent int) []string {
	n := fmt.Sprintf("n=2^%d", exponent)
	specs := []string{
		fmt.Sprintf("k-to-one:%s,k=2^%d", n, exponent-6), "rho:" + n + ",tail=9,cycle=8", "scales:" + n + ",top=3,planted=2",
	}
	if exponent > 48 {
		specs = append(specs, fmt.Sprintf("k-to-one:%s,k=2^%d", n, exponent-14), "scales:"+n+",top=12,planted=5",
			fmt.Sprintf("two-scale:%s,long=64,short=2,count=2^%d", n, exponent-9))
	}
	return specs
}

// easyCases lists a constant function on 2^first vertices, which is just inside a
// theorem's class, and easy functions at the other sizes.
func easyCases(first int, exponents ...int) func(lemma.Claim, []graph.Function) []lemma.Case {
	specs := []string{fmt.Sprintf("constant:n=2^%d", first)}
	for _, exponent := range exponents {
		specs = append(specs, easyFamilies(exponent)...)
	}
	return func(_ lemma.Claim, given []graph.Function) (list []lemma.Case) {
		for _, f := range families(given, specs...) {
			list = append(list, lemma.Case{F: f})
		}
		return list
	}
}
