package claims

import "github.com/lemmacheck/lemmacheck/generators"

func literalDisjoint() Claim {
	return Claim{
		About: About{
			Name: "literal-disjoint", Place: "Lemma 4 (a)", Expect: Refuted,
			Statement: "On $G$, the competitor's components are disjoint at every moment.",
			Reading:   "What holds is that they are disjoint up to the halting query, which may join two of them (exploration).",
		},
		Domain:     generators.Runs,
		Hypotheses: []Hypothesis{GoodEvent(), OldestFirst()},
		Search:     Search{MaxN: 6, Stepwise: true, Horizon: noWalkers},
		Conclusion: func(tr *Trial) Outcome {
			run := tr.Competitor()
			owner := make([]int, run.Placeholders())
			for _, step := range run.Steps {
				if owner[step.From] = step.Path; !step.New && owner[step.To] != step.Path {
					return Require(false, "no edge joins two components").At(run.Seen.Vertex(step.From))
				}
				owner[step.To] = step.Path
			}
			return Require(true, "no edge joins two components")
		},
	}
}
