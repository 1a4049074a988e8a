package claims

import (
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func normalOps() Claim {
	return Claim{
		About: About{
			Name: "normal-ops", Place: "Observation 3", RestsOn: []string{"collision-witness"},
			Statement: "Until a witness is found, the known edges form disjoint paths and cycles. " +
				"Two of them join only when one enters the first vertex of the other.",
		},
		Domain: generators.Runs,
		Hypotheses: []Hypothesis{{
			Name: "no-witness", About: "the competitor has not found a collision",
			Holds: func(tr *Trial) bool { return !tr.Competitor().Witness },
		}},
		Search:     Search{MaxN: 6, Stepwise: true, Samples: 32, Large: true, Horizon: noWalkers},
		Weakenings: []Change{drop("no-witness")},
		Conclusion: func(tr *Trial) Outcome {
			run := tr.Competitor()
			isRoot, into := make([]bool, run.Placeholders()), make([]int, run.Placeholders())
			for _, step := range run.Steps {
				isRoot[step.From] = isRoot[step.From] || step.Op == competitor.Fresh
				if into[step.To]++; into[step.To] > 1 {
					return Require(false, "the known edges form paths and cycles").At(run.Seen.Vertex(step.From))
				}
				if !step.New && !isRoot[step.To] {
					return Require(false, "an edge to a known vertex enters a root").At(run.Seen.Vertex(step.From))
				}
			}
			// The paths that the core lists must cover each edge exactly once.
			covered := make([]bool, run.Placeholders())
			var edges int
			for _, p := range run.Paths {
				if p.State == competitor.Absorbed {
					continue
				}
				x := p.Root
				for ; run.Seen.Next(x) != graph.None && !covered[x]; x = run.Seen.Next(x) {
					covered[x] = true
					edges++
				}
				if x != p.End || (x == p.Root) != (p.State == competitor.Cycle) {
					return Require(false, "each component is the path or cycle that the transcript says")
				}
			}
			return Require(edges == len(run.Steps), "the known edges form disjoint paths and cycles")
		},
	}
}
