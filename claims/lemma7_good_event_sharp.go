package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func goodEventSharp() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "good-event-sharp", Place: "Lemma 7", Plot: lemma.PrBad,
			Passage:   published("lem:goodevent-sharp"),
			Statement: "If $n ≥ 2^12$ and $t ≤ √(n/(60 log n))$, then $Pr[G] ≥ 9/10$.",
		},
		Domain: generators.Budgets,
		Constants: []lemma.Constant{
			stated("divisor", "t is at most √(n/(divisor·log n))"),
			stated("probability", "the least Pr[G]"),
		},
		Hypotheses: []lemma.Hypothesis{largeN(1 << 12)},
		Search: lemma.Search{
			MaxN: 5, Limit: exhaustive.MaxGoodN, Samples: -1, Structures: manyRoots(),
			Listed: atThreshold(sharpBudget, goodEventFamilies(12), goodEventFamilies(16), goodEventFamilies(24), []string{"sha256:bits=20"}),
		},
		Weakenings: []lemma.Change{set("divisor", "1"), drop("small-t")},
		Revision:   2,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			allowed := number.Int(1).Sub(tr.Const("probability"))
			return lemma.AtMost("Pr[¬G]", tr.Value(lemma.PrBad), "1 − probability", allowed).VacuousIf(tr.T == 1, needsSecondRoot)
		},
	}
}

func sharpBudget(n uint64, divisor number.Number) number.Number {
	return number.Int(n).Div(divisor.Mul(logOf(n))).Sqrt()
}
