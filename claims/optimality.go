package claims

import (
	"fmt"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// theorem is the form that the two theorems share. class returns the bound on
// OPT(f) that defines the class, given n and the constant c.
func theorem(about lemma.About, c, threshold, needs string, class func(n uint64, c number.Number) number.Number, exponents ...int) lemma.Claim {
	about.Scope = "a lone walker shows that f is in the class; the conclusion is compared with the lower bound OPT ≥ 2"
	return lemma.Claim{
		About:  about,
		Domain: generators.Functions,
		Constants: []lemma.Constant{
			positive("c", c, "the class is OPT(f) ≤ "+threshold),
			positive("factor", "400", "the queries are at most factor·(log n + 2)·OPT"),
		},
		Hypotheses: []lemma.Hypothesis{{
			Name: "in-class", About: "OPT(f) ≤ " + threshold, Needs: "with the paper's constant the class is empty below n = " + needs,
			Holds: func(tr *lemma.Trial) bool { return inClass(tr, class(tr.N(), tr.Const("c"))) },
		}},
		Search: lemma.Search{MaxN: 5, Limit: exhaustive.MaxCostN, Samples: -1, Listed: func(_ lemma.Claim, given []graph.Function) (list []lemma.Case) {
			specs := []string{"constant:n=2^" + strconv.Itoa(exponents[0])}
			for _, exponent := range exponents[1:] {
				specs = append(specs, easyFamilies(exponent)...)
			}
			for _, f := range families(given, specs...) {
				list = append(list, lemma.Case{F: f})
			}
			return list
		}},
		Weakenings: []lemma.Change{set("factor", "1/100")},
		Conclusion: instanceOptimal,
		Revision:   1,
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

// inClass reports whether OPT(f) is at most the threshold. If the bounds on OPT do
// not settle that, the case is undecided.
func inClass(tr *lemma.Trial, threshold number.Number) bool {
	if !tr.Sure(lemma.AtMost("the edges of a witness", number.Int(2), "threshold", threshold)) {
		return false
	}
	out := lemma.AtMost("OPT", tr.OptBounds(), "threshold", threshold)
	if out.Status == lemma.Undecided {
		tr.Undecided("f is not shown to be in the class, nor outside it: no lone walker was seen to cost less than its threshold")
	}
	return out.Status == lemma.Holds
}

// instanceOptimal compares all-scales with OPT(f). At large n it holds only
// against the lower bound on OPT, and fails only against the upper one.
func instanceOptimal(tr *lemma.Trial) lemma.Outcome {
	ratio := tr.Const("factor").Mul(logOf(tr.N()).Add(number.Int(2)))
	bound := ratio.Mul(tr.OptBounds())
	out := lemma.AtMost("expected queries", tr.Value(lemma.Queries), "factor·(log n + 2)·OPT", bound)
	if out.Status == lemma.Undecided {
		out = out.Because("the cost of all-scales lies between what the lower and the upper bound on OPT allow")
	}
	return out.VacuousIf(bound.Count() >= tr.N(), "the bound is below n, which no run exceeds")
}
