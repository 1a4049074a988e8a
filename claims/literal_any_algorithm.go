package claims

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func literalAnyAlgorithm() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "literal-any-algorithm", Place: "Section 4.2", Expect: lemma.Refuted,
			Statement: "On $G$, any algorithm with budget $t$ reaches depth $2^i$ only from positions in $B_i$.",
			Reading:   "It holds for oldest-first algorithms, as in part (c) of Lemma 4 (exploration).",
		},
		Domain:     generators.Runs,
		Hypotheses: []lemma.Hypothesis{lemma.GoodEvent()},
		Search:     lemma.Search{MaxN: 8, Stepwise: true, Horizon: noWalkers},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			run, condition := tr.Competitor(), "a walk of depth 2^i starts at a position in B_i"
			for j, p := range run.Paths {
				if i := graph.FloorLog(uint64(p.Length)); !tr.Variant().Boxes.Holds(tr.F, tr.R(), tr.T, i, uint64(j)) {
					return lemma.Require(false, fmt.Sprintf("%s, but root number %d has depth %d and is not in B_%d", condition, j+1, p.Length, i)).
						At(graph.Step(tr.F, run.Seen.Vertex(p.Root), 1<<i-1))
				}
			}
			return lemma.Require(true, condition)
		},
	}
}
