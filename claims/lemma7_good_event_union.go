package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func goodEventUnion() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "good-event-union", Place: "Step of Lemma 7", Plot: lemma.PrBad, RestsOn: []string{"surrogate-boxes", "protected-size"},
			Passage:   published("lem:goodevent-sharp"),
			Statement: "For all $n$ and $t$, $Pr[¬G] ≤ 2t^2(log t + 8)/(n − t + 1)$.",
		},
		Domain:     generators.Budgets,
		Constants:  []lemma.Constant{positive("factor", "2", "the bound is factor·t²(log t + 8)/(n − t + 1)")},
		Search:     lemma.Search{MaxN: 5, Limit: exhaustive.MaxGoodN, Samples: -1, Structures: manyRoots(), Listed: unionCases},
		Revision:   1,
		Weakenings: []lemma.Change{set("factor", "1/8")},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			bound := unionBound(tr.N(), tr.T, tr.Const("factor"))
			if tr.T == 1 || !tr.Sure(lemma.Compare("", bound, lemma.Less, "", number.Int(1))) {
				return lemma.Premise("t ≥ 2 and the bound is below 1, which with the paper's constant needs n ≥ 74")
			}
			return lemma.AtMost("Pr[¬G]", tr.Value(lemma.PrBad), "factor·t²(log t + 8)/(n − t + 1)", bound)
		},
	}
}

func unionBound(n, t uint64, factor number.Number) number.Number {
	return factor.Mul(number.Int(t)).Mul(protectedBound(t, number.Int(8))).Div(number.Int(2)).Div(number.Int(n - t + 1))
}

// unionCases takes each function to the last budget at which the paper's bound is below 1.
func unionCases(_ lemma.Claim, given []graph.Function) []lemma.Case {
	smallest := []string{"cycle:n=74", "rho:n=74,tail=2,cycle=3", "random:n=74", "cycles:n=200,lengths=5/4/2"}
	specs := slices.Concat(smallest, goodEventFamilies(12), goodEventFamilies(24)[:3])
	return atBudgets(families(given, specs...), func(n uint64) []uint64 {
		top := uint64(1)
		for top < maxListedT && unionBound(n, top+1, number.Int(2)).Count() == 0 && top < n-1 {
			top++
		}
		if n == plottedN {
			return quarters(top)
		}
		return []uint64{top, max(2, top/2)}
	})
}
