package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func normalOps() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "normal-ops", Place: "Observation 3", RestsOn: []string{"collision-witness"},
			Passage: published("obs:normal-ops"),
			Statement: "Until a witness is found, the known edges form disjoint paths and cycles. " +
				"Two of them join only when one enters the first vertex of the other.",
		},
		Domain: generators.Runs,
		Hypotheses: []lemma.Hypothesis{{
			Name: "no-witness", About: "the competitor has not found a collision",
			Holds: func(tr *lemma.Trial) bool { return !tr.Competitor().Witness },
		}},
		Search:     lemma.Search{MaxN: 6, Stepwise: true, Samples: 32, Large: true, Horizon: noWalkers},
		Weakenings: []lemma.Change{drop("no-witness")},
		Parts: []lemma.Part{
			{Name: "components", About: "the known edges form disjoint paths and cycles"},
			{Name: "joins", About: "two join only at a first vertex", Needs: "it needs t ≥ 2"},
		},
		Revision: 1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			run := tr.Competitor()
			return lemma.All(tr.Part("components", pathsAndCycles(run)), tr.Part("joins", joinOnlyAtRoots(run)))
		},
	}
}

// pathsAndCycles also tests that the paths which the core lists are those components.
func pathsAndCycles(run *competitor.Run) lemma.Outcome {
	const condition = "the known edges form disjoint paths and cycles"
	entered := make([]bool, run.Placeholders())
	for _, step := range run.Steps {
		if entered[step.To] {
			return lemma.Require(false, condition).At(run.Seen.Vertex(step.From))
		}
		entered[step.To] = true
	}
	covered, edges := make([]bool, run.Placeholders()), 0
	for _, p := range run.Paths {
		if p.State == competitor.Absorbed {
			continue
		}
		x := p.Root
		for ; run.Seen.Next(x) != graph.None && !covered[x]; x = run.Seen.Next(x) {
			covered[x] = true
			edges++
		}
		if closed := x == p.Root; x != p.End || closed != (p.State == competitor.Cycle) {
			return lemma.Require(false, "each component is the path or cycle that the transcript says")
		}
	}
	return lemma.Require(edges == len(run.Steps), condition)
}

func joinOnlyAtRoots(run *competitor.Run) lemma.Outcome {
	const condition = "an edge to a known vertex enters a root"
	isRoot := make([]bool, run.Placeholders())
	for _, step := range run.Steps {
		if step.Op == competitor.Fresh {
			isRoot[step.From] = true
		}
		if !step.New && !isRoot[step.To] {
			return lemma.Require(false, condition).At(run.Seen.Vertex(step.From))
		}
	}
	return lemma.Require(true, condition).VacuousIf(!run.Merged, "two components join")
}
