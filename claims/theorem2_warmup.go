package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

func theoremWarmup() lemma.Claim {
	return theorem(lemma.About{
		Name: "theorem-warmup", Place: "Theorem 2", RestsOn: []string{"master", "good-event-warm", "constants"},
		Statement: "If $OPT(f) ≤ √n/(300 log n)$, all-scales expects at most $400(log n + 2)·OPT(f)$ queries.",
	}, "1/300", "c·√n/log n", "283,868,161", func(n uint64, c number.Number) number.Number {
		return c.Mul(warmBudget(n, number.Int(1)))
	}, 29, 40, 62)
}
