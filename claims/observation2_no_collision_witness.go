package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func noCollisionWitness() Claim {
	return Claim{
		About: About{
			Name: "no-collision-witness", Place: "Observation 2",
			Statement: "While one edge is unknown, the known ones also fit a function with a collision, so no correct algorithm can rule one out.",
		},
		Domain: generators.Subsets,
		Hypotheses: []Hypothesis{{
			Name: "unknown-edge", About: "some vertex has not been queried",
			Holds: func(tr *Trial) bool { return uint64(len(tr.Queries)) < tr.N() },
		}},
		Search:     Search{MaxN: 7, Limit: maxListedN},
		Weakenings: []Change{drop("unknown-edge")},
		Conclusion: func(tr *Trial) Outcome {
			if tr.N() > generators.MaxWritten {
				return beyond("n", generators.MaxWritten)
			}
			known, g := tr.queried(), slices.Clone(graph.Tabulate(tr.F))
			var head graph.Vertex
			if len(tr.Queries) > 0 {
				head = g[tr.Queries[0]]
			}
			for v := range tr.N() {
				if !known.Knows(v) {
					g[v] = head
				}
			}
			return All(tr.fools(g), Require(g.ImageSize() < g.N(), "the fooling input has a collision"))
		},
	}
}
