package claims

import (
	"cmp"
	"fmt"
	"math/big"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/generators"
)

func quantileBudget() Claim {
	// Policy 0 stands for the optimal one.
	play := func(tr *Trial) costLaw {
		if tr.Policy == 0 {
			return tr.play(tr.game().Policy())
		}
		return tr.play(competitor.OldestFirst(generators.Policy(tr.Policy)))
	}
	return Claim{
		About: About{
			Name: "quantile-budget", Place: "Equation (1)", RestsOn: []string{"normal-form", "no-collision-witness"},
			Statement: "If a competitor's expected cost $q$ is at most $2·OPT(f)$, then the budget within which it succeeds " +
				"nine times in ten satisfies $t ≤ 10q ≤ 20·OPT(f)$.",
			Scope: fmt.Sprintf("the optimal policy and %d others on each shape", policiesTried-1),
		},
		Domain:    generators.Policies,
		Constants: []Constant{positive("markov", "10", "t is at most markov·q")},
		Hypotheses: []Hypothesis{
			{Name: "has-collision", About: "f has a collision", Holds: func(tr *Trial) bool {
				return !tr.tooLarge(maxLawN) && tr.Survey().ImageSize < tr.N()
			}},
			{Name: "near-optimal", About: "q ≤ 2·OPT(f)", Holds: func(tr *Trial) bool {
				return !tr.tooLarge(maxLawN) && tr.Sure(AtMost("q", play(tr).mean(), "2·OPT", tr.Value(Opt).Mul(number.Int(2))))
			}},
		},
		Search:     Search{MaxN: 6, Limit: maxLawN, RandomN: 8, Samples: 8},
		Weakenings: []Change{set("markov", "1"), drop("has-collision")},
		Conclusion: func(tr *Trial) Outcome {
			if tr.N() > maxLawN {
				return beyond("n", maxLawN)
			}
			law, markov, success := play(tr), tr.Const("markov"), new(big.Rat)
			for t := 1; uint64(t) <= tr.N(); t++ {
				if success.Add(success, cmp.Or(law.finds[t], new(big.Rat))); success.Cmp(big.NewRat(9, 10)) >= 0 {
					return All(
						AtMost("t", number.Int(t), "markov·q", markov.Mul(law.mean())),
						AtMost("t", number.Int(t), "2·markov·OPT", markov.Mul(number.Int(2)).Mul(tr.Value(Opt))))
				}
			}
			return Require(false, "some budget gives a collision with probability 9/10")
		},
	}
}
