package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func theoremWarmup() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "theorem-warmup", Place: "Theorem 2", Plot: lemma.Queries,
			Passage:   published("thm:warmup"),
			Statement: "If $OPT(f) ≤ √n/(300 log n)$, all-scales expects at most $400(log n + 2)·OPT(f)$ queries.",
			Scope:     againstOptBounds,
		},
		Domain: generators.Functions,
		Constants: []lemma.Constant{
			stated("c", "the class is OPT(f) ≤ c·√n/log n"),
			stated("factor", "the queries are at most factor·(log n + 2)·OPT"),
		},
		Hypotheses: []lemma.Hypothesis{{
			Name: "in-class", About: "OPT(f) ≤ c·√n/log n",
			Needs: "with the paper's constant the class is empty below n = 283,868,161",
			Holds: func(tr *lemma.Trial) bool { return inClass(tr, warmClass(tr.Const("c"), tr.N())) },
		}},
		Search:     lemma.Search{MaxN: 5, Limit: exhaustive.MaxCostN, Samples: -1, Structures: quickRuns(), Listed: inClassCases(warmClass, 30, 40, 50)},
		Weakenings: []lemma.Change{set("factor", "1/100")},
		Revision:   2,
		Conclusion: instanceOptimal,
	}
}

func warmClass(c number.Number, n uint64) number.Number {
	return c.Mul(number.Int(n).Sqrt()).Div(logOf(n))
}
