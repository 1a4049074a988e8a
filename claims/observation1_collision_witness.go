package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func collisionWitness() Claim {
	return Claim{
		About: About{
			Name: "collision-witness", Place: "Observation 1",
			Statement: "Known edges with distinct heads also fit some permutation, so no correct algorithm can report a collision from them.",
		},
		Domain: generators.Subsets,
		Hypotheses: []Hypothesis{{
			Name: "no-witness", About: "no two known edges enter one vertex",
			Holds: func(tr *Trial) bool {
				_, found := queried(tr).Witness()
				return !found
			},
		}},
		Search:     Search{MaxN: 7, Limit: maxSubsetsN},
		Weakenings: []Change{drop("no-witness")},
		Computable: Size{N: generators.MaxWritten},
		Conclusion: func(tr *Trial) Outcome {
			known, g := queried(tr), slices.Clone(graph.Tabulate(tr.F))
			var free graph.Vertex
			for v := range tr.N() {
				if !known.Knows(v) {
					for known.Entered(free) {
						free++
					}
					g[v] = free
					free++
				}
			}
			return All(fools(tr, g), Require(g.ImageSize() == g.N(), "the fooling input is a permutation"))
		},
	}
}

// queried returns the edges out of the queried vertices.
func queried(tr *Trial) *graph.Explored {
	known := new(graph.Explored)
	for _, v := range tr.Queries {
		known.Link(known.Add(v), known.Add(tr.F.At(v)))
	}
	return known
}

func fools(tr *Trial, g graph.Table) Outcome {
	differs := slices.ContainsFunc(tr.Queries, func(v graph.Vertex) bool { return g[v] != tr.F.At(v) })
	return Require(g.Validate() == nil && !differs, "the fooling input gives the same answers")
}

// maxSubsetsN bounds the functions on which every set of queries is tried.
const maxSubsetsN = 16
