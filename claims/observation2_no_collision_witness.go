package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func noCollisionWitness() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "no-collision-witness", Place: "Observation 2",
			Passage: published("obs:no-collision-witness"),
			Statement: "While one edge is unknown, the known ones also fit a function with a collision, so no correct algorithm can rule one out. " +
				"A permutation thus costs $n$ queries, and $OPT(f) < n$ means that $f$ has a collision.",
		},
		Domain:    generators.Subsets,
		Constants: []lemma.Constant{{Name: "extra", About: "a permutation costs at least n + extra queries"}},
		Hypotheses: []lemma.Hypothesis{{
			Name: "unknown-edge", About: "some vertex has not been queried",
			Holds: func(tr *lemma.Trial) bool { return uint64(len(tr.Queries)) < tr.N() },
		}},
		Parts: []lemma.Part{
			{Name: "fooling", About: "some input with a collision gives the same answers"},
			{Name: "cost", About: "OPT(f) and a run of all-scales are at least n on a permutation", Needs: "it needs a permutation"},
		},
		Computable: lemma.Size{N: generators.MaxWritten},
		Search:     lemma.Search{MaxN: 7, Limit: maxSubsetsN},
		Weakenings: []lemma.Change{drop("unknown-edge"), set("extra", "1")},
		Revision:   1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			out := tr.Part("fooling", foolsWithACollision(tr))
			if hasCollision(tr) {
				return out
			}
			if tr.N() > maxPermutationN {
				tr.Part("cost", notComputed("the cost of a permutation", maxPermutationN))
				return out
			}
			return lemma.All(out, tr.Part("cost", permutationCostsN(tr)))
		},
	}
}

// maxPermutationN keeps OPT quick, as a permutation is its hardest input.
const maxPermutationN = 14

func foolsWithACollision(tr *lemma.Trial) lemma.Outcome {
	known, g := queried(tr), slices.Clone(graph.Tabulate(tr.F))
	var head graph.Vertex
	if len(tr.Queries) > 0 {
		head = g[tr.Queries[0]]
	}
	for v := range tr.N() {
		if !known.Knows(v) {
			g[v] = head
		}
	}
	return lemma.All(fools(tr, g), lemma.Require(g.ImageSize() < g.N(), "the fooling input has a collision"))
}

// permutationCostsN is the consequence. That OPT(f) < n means a collision is its
// contrapositive.
func permutationCostsN(tr *lemma.Trial) lemma.Outcome {
	least := number.Int(tr.N()).Add(tr.Const("extra"))
	// The queried vertices come first, so that the cases of one f differ.
	run := tr.Epoch().On(graph.Continue(tr.Queries, graph.Ascending{})).UpTo(dueRound(tr))
	return lemma.All(
		lemma.AtMost("n + extra", least, "OPT", tr.Value(lemma.Opt)),
		lemma.AtMost("n + extra", least, "queries of all-scales", number.Int(run.Queries())))
}
