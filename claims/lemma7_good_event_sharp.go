package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

func goodEventSharp() lemma.Claim {
	return goodEventLemma{
		minExponent: 12, divisor: "60", probability: "9/10", threshold: "√(n/(divisor·log n))", largest: sharpBudget,
		specs: slices.Concat(goodEventFamilies(12), goodEventFamilies(16), goodEventFamilies(24), []string{"sha256:bits=20", "cycle:n=2^32"}),
	}.claim(lemma.About{
		Name: "good-event-sharp", Place: "Lemma 7", RestsOn: []string{"good-event-union", "constants"},
		Statement: "If $n ≥ 2^12$ and $t ≤ √(n/(60 log n))$, then $Pr[G] ≥ 9/10$.",
	}, set("divisor", "1"), drop("small-t"))
}

func sharpBudget(n uint64, divisor number.Number) number.Number {
	return number.Int(n).Div(divisor.Mul(logOf(n))).Sqrt()
}
