package claims

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func literalTypeReach() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "literal-type-reach", Place: "Section 1.3", Expect: lemma.Refuted,
			Statement: "$G$ fails whenever a root of type $i$ reaches another root within $2^(i + 1)$ steps.",
			Reading:   "It holds if the first root is also in the box of that scale, as in the definition of G.",
		},
		Domain:     generators.Roots,
		Search:     lemma.Search{MaxN: 5, Limit: 10},
		Computable: lemma.Size{N: generators.MaxWritten},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			roots := graph.Prefix(tr.R(), tr.T)
			for j, root := range roots {
				depth := min(tr.Variant().Boxes.Depth(graph.Type(tr.F, root)), tr.N())
				for step, v := uint64(1), tr.F.At(root); step <= depth; step, v = step+1, tr.F.At(v) {
					if v != root && slices.Contains(roots, v) {
						condition := fmt.Sprintf("on G no root of type i reaches another within 2^(i+1) steps, but r_%d has type %d and reaches r_%d in %d",
							j+1, graph.Type(tr.F, root), slices.Index(roots, v)+1, step)
						return lemma.Require(!tr.Good(), condition).At(graph.Step(tr.F, root, step-1))
					}
				}
			}
			return lemma.Premise("a root reaches another in time")
		},
	}
}
