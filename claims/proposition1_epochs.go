package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func epochs() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "epochs", Place: "Proposition 1", Plot: lemma.Queries,
			Passage: published("prop:expectation"),
			Statement: "If an isolated epoch reports a collision within $2t$ rounds with probability $p > 1/2$, then all-scales " +
				"expects at most $8t/(2p − 1)$ rounds, and $log n + 2$ times as many queries.",
		},
		Domain:     generators.Budgets,
		Constants:  []lemma.Constant{stated("factor", "the expected rounds are at most factor·t/(2p − 1)")},
		Hypotheses: []lemma.Hypothesis{{Name: "likely-epoch", About: "p > 1/2", Needs: "it needs a function with a collision"}},
		Parts: []lemma.Part{
			{Name: "rounds", About: "the bound on rounds", Needs: "a run must be able to outlast the bound, which needs n ≥ 5"},
			{Name: "queries", About: "the bound on queries", Needs: "the bound must be below n, which needs n ≥ 65"},
		},
		Search: lemma.Search{
			MaxN: 8, Limit: exhaustive.MaxCostN, RandomN: 8, Samples: 8,
			Structures: &generators.Structures{MaxT: 128, MaxCost: 64}, Listed: epochsCases,
		},
		Weakenings: []lemma.Change{set("factor", "1"), drop("likely-epoch")},
		Revision:   2,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			lead := tr.Value(lemma.PrEpoch).Mul(number.Int(2)).Sub(number.Int(1))
			if least, greatest := lead.Signs(number.Number{}); least == 0 && greatest == 0 {
				return lemma.Premise("the bound is finite")
			}
			rounds := tr.Const("factor").Mul(number.Int(tr.T)).Div(lead)
			queries := logOf(tr.N()).Add(number.Int(2)).Mul(rounds)

			// No correct run exceeds such a bound. The smallest cases are run all the
			// same, as that is cheap and shows a run that is not correct.
			const premise = "the bound is below what the longest run costs"
			roundsFree, queriesFree := rounds.Count() >= tr.Variant().AllScales.MostRounds(tr.N()), queries.Count() >= tr.N()
			if roundsFree && queriesFree && tr.N() > alwaysRunN {
				return lemma.Premise(premise)
			}
			cost := tr.WholeRuns()
			return lemma.All(
				tr.Part("rounds", lemma.AtMost("expected rounds", cost.Rounds, "factor·t/(2p − 1)", rounds).VacuousIf(roundsFree, premise)),
				tr.Part("queries", lemma.AtMost("expected queries", cost.Queries, "(log n + 2)·factor·t/(2p − 1)", queries).VacuousIf(queriesFree, premise)))
		},
	}
}

const alwaysRunN = 4

// epochsCases are functions on which a run can cost far more than the bound.
func epochsCases(_ lemma.Claim, given []graph.Function) []lemma.Case {
	if len(given) > 0 {
		return nil
	}
	return append(smallEpochsCases(),
		lemma.Case{F: generators.MustParse("random:n=2^16,seed=1"), T: 128},
		lemma.Case{F: generators.MustParse("k-to-one:n=2^40,k=2^30"), T: 32},
		lemma.Case{F: generators.MustParse("rho:n=2^62,tail=9,cycle=8"), T: 16},
		lemma.Case{F: generators.MustParse("scales:n=2^40,top=10,planted=4"), T: 512})
}

func smallEpochsCases() []lemma.Case {
	return []lemma.Case{
		{F: generators.MustParse("constant:n=256"), T: 1},
		{F: generators.MustParse("k-to-one:n=256,k=128"), T: 2},
		{F: generators.MustParse("rho:n=255,tail=2,cycle=1"), T: 2},
	}
}
