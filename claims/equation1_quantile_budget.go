package claims

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// quantileBudget is its formula, which can speak only of the best competitor.
func quantileBudget() lemma.Claim {
	rest := anyCompetitor()
	return lemma.Claim{
		About: lemma.About{
			Name: "quantile-budget", Place: "Equation (1)",
			Passage: published("eq:tbound"), Statement: rest.Statement, Scope: rest.Scope,
		},
		Domain:    generators.Budgets,
		Constants: []lemma.Constant{stated("markov", "t is at most markov·q")},
		Hypotheses: []lemma.Hypothesis{
			{Name: "has-collision", About: "f has a collision"},
			{Name: "near-optimal", About: "q ≤ 2·OPT(f)", Holds: func(*lemma.Trial) bool { return true }}, // as the best one is
		},
		Search:     lemma.Search{MaxN: 5, Limit: exhaustive.MaxOptN, Samples: -1, Listed: atMarkovsBudget},
		Weakenings: []lemma.Change{set("markov", "1"), drop("has-collision")},
		Rest:       &rest,
		Revision:   3,
	}
}

// atMarkovsBudget gives each function the least budget at which the bounds on OPT show that the
// formula says something. At a smaller one it could not be decided.
func atMarkovsBudget(c lemma.Claim, given []graph.Function) (list []lemma.Case) {
	for _, x := range quantileCases(c, given) {
		x.T = x.F.N()
		if f, known := generators.StructureOf(x.F); known {
			_, opt := exhaustive.OptBounds(f)
			x.T = min(x.T, max(1, c.Const("markov").Mul(number.Int(2)).Mul(number.Rat(opt)).Count()))
		}
		list = append(list, x)
	}
	return list
}

func anyCompetitor() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "quantile-budget/any-competitor",
			Statement: "If a competitor's expected cost $q$ is at most $2·OPT(f)$, then the budget within which it succeeds " +
				"nine times in ten satisfies $t ≤ 10q ≤ 20·OPT(f)$.",
			Scope: fmt.Sprintf("the optimal policy and %d others up to n = %d; above that the best lone walker, "+
				"on functions where OPT ≥ 2 shows it to be near-optimal", policiesTried-1, maxLawN),
		},
		Domain:    generators.Policies,
		Constants: []lemma.Constant{positive("markov", "10", "t is at most markov·q")},
		Hypotheses: []lemma.Hypothesis{
			collisionExists(),
			{Name: "near-optimal", About: "q ≤ 2·OPT(f)", Holds: func(tr *lemma.Trial) bool {
				return tr.Sure(lemma.AtMost("q", competitorOf(tr).mean, "2·OPT", tr.OptBounds().Mul(number.Int(2))))
			}},
		},
		Parts: []lemma.Part{
			{Name: "markov", About: "t ≤ 10q", Needs: "t is at most n, so it needs n > 20"},
			{Name: "opt", About: "t ≤ 20·OPT(f)", Needs: "t is at most n, so it needs n > 40"},
		},
		Search: lemma.Search{MaxN: 5, Limit: maxLawN, Samples: -1, Listed: quantileCases},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			if !hasCollision(tr) {
				return lemma.Require(false, "some budget gives a collision with probability 9/10")
			}
			a, markov := competitorOf(tr), tr.Const("markov")
			budgetAtMost := func(name string, bound number.Number) lemma.Outcome {
				return lemma.AtMost("t", a.budget, name, bound).VacuousIf(bound.Count() >= tr.N(), "the bound is below n, which no budget exceeds")
			}
			return lemma.All(
				tr.Part("markov", budgetAtMost("markov·q", markov.Mul(a.mean))),
				tr.Part("opt", budgetAtMost("2·markov·OPT", markov.Mul(number.Int(2)).Mul(tr.OptBounds()))))
		},
	}
}

// competitorCost is the paper's q* and t.
type competitorCost struct{ mean, budget number.Number }

// competitorOf plays the policy of a small case exactly, where number 0 stands for
// the optimal one. On a larger function it samples the best lone walker.
func competitorOf(tr *lemma.Trial) competitorCost {
	nineTenths := number.Frac(9, 10)
	if tr.N() > maxLawN {
		walker, found := tr.LoneWalker()
		if !found {
			tr.Undecided("no lone walker is quick enough on f to be sampled")
			return competitorCost{number.Unknown(), number.Unknown()}
		}
		return competitorCost{walker.Mean(), walker.Budget(nineTenths)}
	}
	policy := tr.Game().Policy()
	if tr.Policy > 0 {
		policy = competitor.OldestFirst(generators.Policy(tr.Policy))
	}
	law := play(tr, policy)
	return competitorCost{law.mean(), law.quantile(nineTenths)}
}

// quantileCases have costs that average at most 4, and that can be as large as n. In one more the
// cost is close to geometric, so that t is about ln 10 times its mean.
func quantileCases(_ lemma.Claim, given []graph.Function) (list []lemma.Case) {
	var specs []string
	for _, n := range []int{96, 960, 96000} {
		specs = append(specs,
			fmt.Sprintf("k-to-one:n=%d,k=%d", n, n/4),
			fmt.Sprintf("rho:n=%d,tail=1,cycle=1", n),
			fmt.Sprintf("blocks:n=%d,parts=%dx1+1", n, n*3/8),
			fmt.Sprintf("blocks:n=%d,parts=1x0+1+%dx1@0", n, n*5/8))
	}
	specs = append(specs, "blocks:n=4096,parts=128x1+1")
	for _, f := range families(given, specs...) {
		list = append(list, lemma.Case{F: f})
	}
	return list
}
