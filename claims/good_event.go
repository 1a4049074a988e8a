package claims

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func prBad(tr *Trial) number.Number { return number.Int(1).Sub(tr.Value(PrGood)) }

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

func (l goodEventLemma) claim(about About, weakenings ...Change) Claim {
	return Claim{
		About:  about,
		Domain: generators.Budgets,
		Constants: []Constant{
			positive("divisor", l.divisor, "t is at most "+l.threshold),
			positive("probability", l.probability, "the least Pr[G]"),
		},
		Hypotheses: []Hypothesis{
			{
				Name: "large-n", About: fmt.Sprintf("n ≥ 2^%d", l.minExponent),
				Needs: fmt.Sprintf("it needs n ≥ %d, which only the random engine reaches", 1<<l.minExponent),
				Holds: func(tr *Trial) bool { return tr.N() >= 1<<l.minExponent },
			},
			{Name: "small-t", About: "t ≤ " + l.threshold, Holds: func(tr *Trial) bool {
				return tr.Sure(AtMost("", number.Int(tr.T), "", l.largest(tr.N(), tr.Const("divisor"))))
			}},
		},
		Search: Search{MaxN: 5, Limit: exhaustive.MaxGoodN, Samples: -1, Listed: func(c Claim, given []graph.Function) []Case {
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
		Conclusion: func(tr *Trial) Outcome {
			if tr.T == 1 {
				return Premise("there is a second root, without which G cannot fail")
			}
			return AtMost("Pr[¬G]", prBad(tr), "1 − probability", number.Int(1).Sub(tr.Const("probability")))
		},
	}
}
