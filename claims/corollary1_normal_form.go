package claims

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/generators"
)

func normalForm() Claim {
	return Claim{
		About: About{
			Name: "normal-form", Place: "Corollary 1", RestsOn: []string{"relabel", "oldest-first"},
			Statement: "The two constructions together turn any algorithm into an oldest-first one that costs at most its maximum over $π$. " +
				"The best oldest-first policy costs exactly $OPT(f)$.",
			Scope: fmt.Sprintf("%d label-dependent algorithms on each shape", policiesTried),
		},
		Domain:     generators.Policies,
		Constants:  []Constant{positive("factor", "1", "the normal form costs at most factor times the maximum")},
		Search:     Search{MaxN: 6, Limit: maxLawN, RandomN: 7, Samples: 4},
		Weakenings: []Change{set("factor", "9/10")},
		Conclusion: func(tr *Trial) Outcome {
			if tr.N() > maxLawN {
				return beyond("n", maxLawN)
			}
			algorithm := generators.Algorithm(tr.Policy)
			normal := tr.play(tr.claim.core.oldestFirst(competitor.Relabel(algorithm)))
			best := tr.play(tr.game().Policy())
			_, worst := tr.overRelabelings(algorithm)
			return All(
				Require(!normal.outOfTurn && !best.outOfTurn, "the normal form and the best policy are oldest-first"),
				AtMost("cost in normal form", normal.mean(), "factor × maximum over π", tr.Const("factor").Mul(worst)),
				Compare("cost of the best oldest-first policy", best.mean(), Equal, "OPT", tr.Value(Opt)),
				AtMost("OPT", tr.Value(Opt), "cost in normal form", normal.mean()))
		},
	}
}
