package claims

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func prBad(tr *lemma.Trial) number.Number { return number.Int(1).Sub(tr.Value(lemma.PrGood)) }

// goodEventFamilies are functions on 2^exponent vertices with long, short, merging
// and mixed walks.
func goodEventFamilies(exponent int) []string {
	n := fmt.Sprintf("n=2^%d", exponent)
	return []string{
		"cycle:" + n, "random:" + n + ",seed=1", "quadratic:" + n + ",c=1", "k-to-one:" + n + ",k=16",
		"rho:" + n + ",tail=9,cycle=8", "scales:" + n,
	}
}

// goodEventLemma is the form that Lemmas 6 and 7 share. largest returns the
// threshold on t, given n and the constant divisor.
type goodEventLemma struct {
	minExponent          int
	divisor, probability string
	threshold            string
	largest              func(n uint64, divisor number.Number) number.Number
	specs                []string
}

func (l goodEventLemma) claim(about lemma.About, weakenings ...lemma.Change) lemma.Claim {
	return lemma.Claim{
		About:  about,
		Domain: generators.Budgets,
		Constants: []lemma.Constant{
			positive("divisor", l.divisor, "t is at most "+l.threshold),
			positive("probability", l.probability, "the least Pr[G]"),
		},
		Hypotheses: []lemma.Hypothesis{
			{
				Name: "large-n", About: fmt.Sprintf("n ≥ 2^%d", l.minExponent),
				Needs: fmt.Sprintf("it needs n ≥ %d, which only the random engine reaches", 1<<l.minExponent),
				Holds: func(tr *lemma.Trial) bool { return tr.N() >= 1<<l.minExponent },
			},
			{Name: "small-t", About: "t ≤ " + l.threshold, Holds: func(tr *lemma.Trial) bool {
				return tr.Sure(lemma.AtMost("", number.Int(tr.T), "", l.largest(tr.N(), tr.Const("divisor"))))
			}},
		},
		Search: lemma.Search{MaxN: 5, Limit: exhaustive.MaxGoodN, Samples: -1, Listed: func(c lemma.Claim, given []graph.Function) []lemma.Case {
			return atBudgets(families(given, l.specs...), func(n uint64) []uint64 {
				top := min(l.largest(n, c.Const("divisor")).Count(), n)
				switch {
				case !slices.Contains(c.HypothesisNames(), "small-t"):
					return []uint64{top, min(n, number.Int(n).Sqrt().Count(), 1<<12)}
				case n == 1<<24:
					return []uint64{top, 3 * top / 4, top / 2, top / 4}
				}
				return []uint64{max(top, 1)}
			})
		}},
		Weakenings: weakenings,
		Revision:   1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			if tr.T == 1 {
				return lemma.Premise("there is a second root, without which G cannot fail")
			}
			return lemma.AtMost("Pr[¬G]", prBad(tr), "1 − probability", number.Int(1).Sub(tr.Const("probability")))
		},
	}
}
