package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func collisionWitness() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "collision-witness", Place: "Observation 1",
			Passage:   published("obs:collision-witness"),
			Statement: "Known edges with distinct heads also fit some permutation, so no correct algorithm can report a collision from them.",
		},
		Domain: generators.Subsets,
		Hypotheses: []lemma.Hypothesis{{
			Name: "no-witness", About: "no two known edges enter one vertex",
			Holds: func(tr *lemma.Trial) bool {
				_, found := queried(tr).Witness()
				return !found
			},
		}},
		Search:     lemma.Search{MaxN: 7, Limit: maxSubsetsN},
		Weakenings: []lemma.Change{drop("no-witness")},
		Computable: lemma.Size{N: generators.MaxWritten},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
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
			return lemma.All(fools(tr, g), lemma.Require(g.ImageSize() == g.N(), "the fooling input is a permutation"))
		},
	}
}

// queried returns the edges out of the queried vertices.
func queried(tr *lemma.Trial) *graph.Explored {
	known := new(graph.Explored)
	for _, v := range tr.Queries {
		known.Link(known.Add(v), known.Add(tr.F.At(v)))
	}
	return known
}

func fools(tr *lemma.Trial, g graph.Table) lemma.Outcome {
	differs := slices.ContainsFunc(tr.Queries, func(v graph.Vertex) bool { return g[v] != tr.F.At(v) })
	return lemma.Require(g.Validate() == nil && !differs, "the fooling input gives the same answers")
}

// maxSubsetsN bounds the functions on which every set of queries is tried.
const maxSubsetsN = 16
