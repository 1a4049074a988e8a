package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func goodEventWarm() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "good-event-warm", Place: "Lemma 6", Plot: lemma.PrBad,
			Passage:   published("lem:goodevent-warm"),
			Statement: "If $n ≥ 2^24$ and $t ≤ √n/(15 log n)$, then $Pr[G] ≥ 4/5$.",
		},
		Domain: generators.Budgets,
		Constants: []lemma.Constant{
			stated("divisor", "t is at most √n/(divisor·log n)"),
			stated("probability", "the least Pr[G]"),
		},
		Hypotheses: []lemma.Hypothesis{largeN(1 << 24)},
		Search: lemma.Search{
			MaxN: 5, Limit: exhaustive.MaxGoodN, Samples: -1, Structures: manyRoots(),
			Listed: atThreshold(warmBudget, goodEventFamilies(24), goodEventFamilies(32)),
		},
		Weakenings: []lemma.Change{set("divisor", "1/8"), drop("small-t")},
		Revision:   2,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			allowed := number.Int(1).Sub(tr.Const("probability"))
			return lemma.AtMost("Pr[¬G]", tr.Value(lemma.PrBad), "1 − probability", allowed).VacuousIf(tr.T == 1, needsSecondRoot)
		},
	}
}

func warmBudget(n uint64, divisor number.Number) number.Number {
	return number.Int(n).Sqrt().Div(divisor.Mul(logOf(n)))
}
