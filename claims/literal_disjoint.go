package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/generators"
)

func literalDisjoint() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "literal-disjoint", Place: "Lemma 4 (a)", Expect: lemma.Refuted,
			Passage:   published("lem:exploration"),
			Statement: "On $G$, the competitor's components are disjoint at every moment.",
			Reading:   "What holds is that they are disjoint up to the halting query, which may join two of them (exploration).",
		},
		Domain:     generators.Runs,
		Hypotheses: []lemma.Hypothesis{lemma.GoodEvent(), lemma.OldestFirst()},
		Search:     lemma.Search{MaxN: 6, Stepwise: true, Horizon: noWalkers},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			run := tr.Competitor()
			owner := make([]int, run.Placeholders())
			for _, step := range run.Steps {
				owner[step.From] = step.Path
				if !step.New && owner[step.To] != step.Path {
					return lemma.Require(false, "no edge joins two components").At(run.Seen.Vertex(step.From))
				}
				owner[step.To] = step.Path
			}
			return lemma.Require(true, "no edge joins two components")
		},
	}
}
