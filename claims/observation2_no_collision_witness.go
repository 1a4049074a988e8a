package claims

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func noCollisionWitness() Claim {
	return Claim{
		About: About{
			Name: "no-collision-witness", Place: "Observation 2",
			Statement: "While one edge is unknown, the known ones also fit a function with a collision, so no correct algorithm can rule one out. " +
				"A permutation thus costs $n$ queries, and $OPT(f) < n$ means that $f$ has a collision.",
		},
		Domain:    generators.Subsets,
		Constants: []Constant{{Name: "extra", About: "a permutation costs at least n + extra queries"}},
		Hypotheses: []Hypothesis{{
			Name: "unknown-edge", About: "some vertex has not been queried",
			Holds: func(tr *Trial) bool { return uint64(len(tr.Queries)) < tr.N() },
		}},
		Parts: []Part{
			{Name: "fooling", About: "some input with a collision gives the same answers"},
			{Name: "cost", About: "OPT(f) and a run of all-scales are at least n on a permutation", Needs: "it needs a permutation"},
		},
		Computable: Size{N: generators.MaxWritten},
		Search:     Search{MaxN: 7, Limit: maxSubsetsN},
		Weakenings: []Change{drop("unknown-edge"), set("extra", "1")},
		Revision:   1,
		Conclusion: func(tr *Trial) Outcome {
			out := tr.Part("fooling", foolsWithACollision(tr))
			if hasCollision(tr) {
				return out
			}
			if tr.N() > maxPermutationN {
				tr.Part("cost", notComputed("the cost of a permutation", maxPermutationN))
				return out
			}
			return All(out, tr.Part("cost", permutationCostsN(tr)))
		},
	}
}

// maxPermutationN keeps OPT quick, as a permutation is its hardest input.
const maxPermutationN = 14

func foolsWithACollision(tr *Trial) Outcome {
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
	return All(fools(tr, g), Require(g.ImageSize() < g.N(), "the fooling input has a collision"))
}

// permutationCostsN is the consequence. That OPT(f) < n means a collision is its
// contrapositive.
func permutationCostsN(tr *Trial) Outcome {
	least := number.Int(tr.N()).Add(tr.Const("extra"))
	// The queried vertices come first, so that the cases of one f differ.
	run := tr.Epoch().On(graph.Continue(tr.Queries, graph.Ascending{})).UpTo(dueRound(tr))
	return All(
		AtMost("n + extra", least, "OPT", tr.Value(Opt)),
		AtMost("n + extra", least, "queries of all-scales", number.Int(run.Queries())))
}
