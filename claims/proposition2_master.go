package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func master() Claim {
	return Claim{
		About: About{
			Name: "master", Place: "Proposition 2", RestsOn: []string{"transfer", "epochs", "quantile-budget"},
			Statement: "The isolated epoch succeeds with probability $p ≥ Pr[success] − Pr[¬G]$. So if $Pr[G] ≥ 4/5$ at budgets up to $T$ " +
				"and $OPT(f) ≤ T/20$, all-scales expects at most $400(log n + 2)·OPT(f)$ queries.",
			Scope: "enumeration tests the step on p; the bound on queries needs T ≥ 40 and is sampled",
		},
		Domain: generators.Budgets,
		Constants: []Constant{
			positive("factor", "400", "the queries are at most factor·(log n + 2)·OPT"),
			positive("rounds", "2", "p is read at rounds·t rounds"),
		},
		Search: Search{MaxN: 8, Limit: exhaustive.MaxCostN, RandomN: 8, Samples: 8, Listed: func(_ Claim, given []graph.Function) []Case {
			return atBudgets(families(given, easyFamilies(30)...), func(n uint64) []uint64 {
				return []uint64{sharpBudget(n, number.Int(60)).Count()}
			})
		}},
		Weakenings: []Change{set("rounds", "1/2"), set("factor", "1/1000")},
		Conclusion: func(tr *Trial) Outcome {
			if tr.N() <= exhaustive.MaxOptN {
				floor := number.Rat(tr.game().Success(tr.T)).Sub(tr.prBad())
				if !tr.Sure(Compare("", floor, Greater, "", number.Number{})) {
					return Premise("Pr[success] exceeds Pr[¬G]")
				}
				return AtMost("Pr[success] − Pr[¬G]", floor, "p", tr.prReport(tr.Const("rounds").Mul(number.Int(tr.T)).Count()))
			}
			// Here t stands for T. Lemma 7 gives Pr[G] for all functions up to its
			// threshold, and it is sampled for this one besides.
			switch {
			case tr.T > sharpBudget(tr.N(), number.Int(60)).Count():
				return Premise("T is within the threshold of Lemma 7")
			case !tr.inClass(number.Int(tr.T).Div(number.Int(20))):
				return Premise("a competitor shows that OPT(f) ≤ T/20")
			case !tr.Sure(AtMost("", tr.prBad(), "", number.Frac(1, 5))):
				return Premise("Pr[G] ≥ 4/5")
			}
			return tr.instanceOptimal()
		},
	}
}
