package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func theoremMain() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "theorem-main", Place: "Theorem 1", Plot: lemma.Queries,
			Passage:   published("thm:main"),
			Statement: "If $OPT(f) ≤ √(n/log n)/160$, all-scales expects at most $400(log n + 2)·OPT(f)$ queries.",
			Scope:     againstOptBounds,
		},
		Domain: generators.Functions,
		Constants: []lemma.Constant{
			stated("c", "the class is OPT(f) ≤ c·√(n/log n)"),
			stated("factor", "the queries are at most factor·(log n + 2)·OPT"),
		},
		Hypotheses: []lemma.Hypothesis{{
			Name: "in-class", About: "OPT(f) ≤ c·√(n/log n)",
			Needs: "with the paper's constant the class is empty below n = 2,154,378",
			Holds: func(tr *lemma.Trial) bool { return inClass(tr, mainClass(tr.Const("c"), tr.N())) },
		}},
		Search:     lemma.Search{MaxN: 5, Limit: exhaustive.MaxCostN, Samples: -1, Structures: quickRuns(), Listed: inClassCases(mainClass, 22, 32, 42)},
		Weakenings: []lemma.Change{set("factor", "1/100")},
		Revision:   2,
		Conclusion: instanceOptimal,
	}
}

func mainClass(c number.Number, n uint64) number.Number {
	return c.Mul(number.Int(n).Div(logOf(n)).Sqrt())
}
