package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

func goodEventWarm() lemma.Claim {
	return goodEventLemma{
		minExponent: 24, divisor: "15", probability: "4/5", threshold: "√n/(divisor·log n)", largest: warmBudget,
		specs: slices.Concat(goodEventFamilies(24), goodEventFamilies(32), []string{"cycle:n=2^40"}),
	}.claim(lemma.About{
		Name: "good-event-warm", Place: "Lemma 6", RestsOn: []string{"overpopulation", "protected-size", "constants"},
		Statement: "If $n ≥ 2^24$ and $t ≤ √n/(15 log n)$, then $Pr[G] ≥ 4/5$.",
	}, set("divisor", "1/8"), drop("small-t"))
}

func warmBudget(n uint64, divisor number.Number) number.Number {
	return number.Int(n).Sqrt().Div(divisor.Mul(logOf(n)))
}
