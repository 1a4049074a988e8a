package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

func theoremMain() lemma.Claim {
	return theorem(lemma.About{
		Name: "theorem-main", Place: "Theorem 1", RestsOn: []string{"master", "good-event-sharp", "constants"},
		Statement: "If $OPT(f) ≤ √(n/log n)/160$, all-scales expects at most $400(log n + 2)·OPT(f)$ queries.",
	}, "1/160", "c·√(n/log n)", "2,154,378", func(n uint64, c number.Number) number.Number {
		return c.Mul(sharpBudget(n, number.Int(1)))
	}, 22, 32, 62)
}
