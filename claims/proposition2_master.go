package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func master() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "master", Place: "Proposition 2", Plot: lemma.Queries,
			Passage: published("prop:master"),
			Statement: "The isolated epoch succeeds with probability $p ≥ Pr[success] − Pr[¬G]$. So if $Pr[G] ≥ 4/5$ at budgets up to $T$ " +
				"and $OPT(f) ≤ T/20$, all-scales expects at most $400(log n + 2)·OPT(f)$ queries.",
		},
		Domain: generators.Budgets,
		Constants: []lemma.Constant{
			stated("factor", "the queries are at most factor·(log n + 2)·OPT"),
			positive("rounds", "2", "p is read at rounds·t rounds"),
		},
		Parts:      []lemma.Part{{Name: "queries", About: "the bound on queries", Needs: "it needs T ≥ 40, which only the random engine reaches"}},
		Search:     lemma.Search{MaxN: 8, Limit: exhaustive.MaxCostN, Samples: -1, Structures: shortBudgets(), Listed: masterCases},
		Weakenings: []lemma.Change{set("rounds", "1/2"), set("factor", "1/1000")},
		Rest:       new(firstDisplay()),
		Revision:   3,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome { return tr.Part("queries", boundOnQueries(tr)) },
	}
}

// firstDisplay is the step keeps-pace, with the search of a claim.
func firstDisplay() lemma.Claim {
	// Up to maxEpochT an epoch is quick to sample.
	const maxEpochT = 1024
	c := masterEpoch()
	c.Name, c.Computable.T = "master/keeps-pace", maxEpochT
	c.Search.MaxN, c.Search.RandomN, c.Search.Samples = 8, 8, 0
	c.Parts = []lemma.Part{{Name: "epoch", About: "p ≥ Pr[success] − Pr[¬G]", Needs: "it needs a function with a collision, and t ≥ 2"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome { return tr.Part("epoch", epochKeepsPace(tr)) }
	return c
}

func shortBudgets() *generators.Structures { return &generators.Structures{MaxT: 64} }

// masterEpoch is the first display alone. It also serves a core that cannot run on huge functions.
func masterEpoch() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "master-epoch", Place: "Step of Proposition 2", RestsOn: []string{"transfer"},
			Formula:   "pr_epoch >= pr_success - pr_bad",
			Statement: "The isolated epoch succeeds with probability $p ≥ Pr[success] − Pr[¬G]$.",
		},
		Domain:     generators.Budgets,
		Constants:  []lemma.Constant{positive("rounds", "2", "p is read at rounds·t rounds")},
		Search:     lemma.Search{Limit: exhaustive.MaxCostN, Samples: -1, Structures: shortBudgets()},
		Weakenings: []lemma.Change{set("rounds", "1/2")},
		Conclusion: epochKeepsPace,
	}
}

// epochKeepsPace holds for any competitor. Where the best one is not known, it takes the one
// behind the lower bound on pr_success.
func epochKeepsPace(tr *lemma.Trial) lemma.Outcome {
	floor := tr.Value(lemma.PrSuccess).Low().Sub(tr.Value(lemma.PrBad))
	if !tr.Sure(lemma.Compare("Pr[success] − Pr[¬G]", floor, lemma.Greater, "0", number.Number{})) {
		return lemma.Premise("Pr[success] exceeds Pr[¬G]")
	}
	rounds := tr.Const("rounds").Mul(number.Int(tr.T)).Count()
	return lemma.AtMost("Pr[success] − Pr[¬G]", floor, "p", tr.Epoch().PrReport(rounds))
}

// boundOnQueries takes t for T, rounded down. The hypothesis on Pr[G] is about all functions, so
// it comes from Lemma 7, and at a small T is sampled for this one besides.
func boundOnQueries(tr *lemma.Trial) lemma.Outcome {
	switch {
	case !optIs(tr, lemma.Less, number.Int(tr.T+1).Div(number.Int(20))):
		return lemma.Premise("OPT(f) ≤ T/20, which needs T ≥ 40")
	case tr.T <= maxListedT && !tr.Sure(lemma.AtMost("Pr[¬G]", tr.Value(lemma.PrBad), "1/5", number.Frac(1, 5))):
		return lemma.Premise("Pr[G] ≥ 4/5")
	case tr.T > lemma7Threshold(tr.N()):
		return tr.Undecided("past the threshold of Lemma 7, Pr[G] ≥ 4/5 is not known for every function")
	}
	return instanceOptimal(tr)
}

func lemma7Threshold(n uint64) uint64 { return sharpBudget(n, number.Int(60)).Count() }

func masterCases(_ lemma.Claim, given []graph.Function) []lemma.Case {
	// The first is at the edge of the class, where OPT is just below T/20.
	specs := []string{crowns(1<<30, 35), "scales:n=2^30,top=3,planted=2", "k-to-one:n=2^30,k=2^24", crowns(1<<42, 1950), crowns(graph.MaxN, longestCrown)}
	list := atBudgets(families(given, specs...), func(n uint64) []uint64 { return []uint64{lemma7Threshold(n)} })
	if len(given) > 0 {
		return list
	}
	// A constant function is in the class at a small T, which --max-t seldom cuts off.
	return append(list, lemma.Case{F: generators.MustParse("constant:n=2^30"), T: 50})
}
