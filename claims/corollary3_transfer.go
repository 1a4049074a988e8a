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
		Search:     Search{MaxN: 16, Stepwise: true, Large: true, horizon: factorRounds},
		Weakenings: []Change{set("factor", "1")},
		Conclusion: func(tr *Trial) Outcome {
			run := tr.Competitor()
			if !run.Witness {
				return Premise("the competitor finds a collision")
			}
			epoch, allowed := tr.race(false), tr.Const("factor").Mul(number.Int(tr.T))
			if !epoch.until(epoch.reported, allowed.Count()) {
				return tr.late(epoch, epoch.reported, allowed.Count()).at(run.Seen.Source(len(run.Steps)-1)).
					because("the competitor has a collision after %d queries, but the epoch has none by its deadline", len(run.Steps))
			}
			return AtMost("round of the report", number.Int(epoch.rounds), "factor·t", allowed)
		},
	}
}
