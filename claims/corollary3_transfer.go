package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/generators"
)

func transfer() Claim {
	return Claim{
		About: About{
			Name: "transfer", Place: "Corollary 3", RestsOn: []string{"domination", "exploration", "collision-witness"},
			Statement: "On $G$, if the competitor finds a collision within $t$ queries, the isolated epoch reports one within $2t$ rounds.",
		},
		Domain:     generators.Runs,
		Constants:  []Constant{positive("factor", "2", "the deadline is round ⌊factor·t⌋")},
		Hypotheses: []Hypothesis{GoodEvent(), OldestFirst()},
		Search:     Search{MaxN: 16, Stepwise: true, Large: true, Horizon: factorRounds},
		Weakenings: []Change{set("factor", "1")},
		Conclusion: func(tr *Trial) Outcome {
			run := tr.Competitor()
			if !run.Witness {
				return Premise("the competitor finds a collision")
			}
			out := tr.Epoch().ReportsBy("factor·t", tr.Const("factor").Mul(number.Int(tr.T)))
			if out.Status == Fails {
				return out.At(tr.Queries[len(tr.Queries)-1]).
					Because("the competitor has a collision after %d queries, but the epoch has none by its deadline", len(tr.Queries))
			}
			return out
		},
	}
}
