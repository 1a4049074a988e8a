package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/generators"
)

func transfer() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "transfer", Place: "Corollary 3",
			Passage:   published("cor:transfer"),
			Statement: "On $G$, if the competitor finds a collision within $t$ queries, the isolated epoch reports one within $2t$ rounds.",
		},
		Domain:     generators.Runs,
		Constants:  []lemma.Constant{stated("factor", "the deadline is round ⌊factor·t⌋")},
		Search:     lemma.Search{MaxN: 16, Stepwise: true, Large: true, Horizon: factorRounds},
		Weakenings: []lemma.Change{set("factor", "1")},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			run := tr.Competitor()
			if !run.Witness {
				return lemma.Premise("the competitor finds a collision")
			}
			out := tr.Epoch().ReportsBy("factor·t", tr.Const("factor").Mul(number.Int(tr.T)))
			if out.Status == lemma.Fails {
				return out.At(tr.Queries[len(tr.Queries)-1]).
					Because("the competitor has a collision after %d queries, but the epoch has none by its deadline", len(tr.Queries))
			}
			return out
		},
	}
}
