package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func coverage() Claim {
	return Claim{
		About: About{
			Name: "coverage", Place: "Corollary 2", RestsOn: []string{"exploration"},
			Statement: "On $G$, each vertex seen within $t$ queries lies at most $2^(i_k + 1)$ steps after some root $r_k$.",
		},
		Domain:     generators.Runs,
		Constants:  []Constant{positive("reach", "2", "a root covers reach·2^(i_k) steps")},
		Hypotheses: []Hypothesis{GoodEvent(), OldestFirst()},
		Search:     Search{MaxN: 16, Stepwise: true, Samples: 64, Large: true, horizon: noWalkers},
		Weakenings: []Change{set("reach", "1/2"), drop("good-event")},
		Conclusion: func(tr *Trial) Outcome {
			run := tr.Competitor()
			tr.settleReach(func(p competitor.Path) int {
				if p.State != competitor.Open {
					return p.Length - 1 // its last edge led to no new vertex
				}
				return p.Length
			})
			// For each vertex seen, the root that covers it with the most to spare.
			type cover struct{ steps, allowed uint64 }
			covers := make([]*cover, run.Placeholders())
			for k, i := range tr.Boxes().Scales(tr.T) {
				allowed := min(tr.reachAt(i).Count(), 8*tr.T)
				for steps, v := uint64(0), tr.R().Root(uint64(k)); i >= 0; steps, v = steps+1, tr.F.At(v) {
					if x := run.Seen.Find(v); x != graph.None && (covers[x] == nil || steps*covers[x].allowed < covers[x].steps*allowed) {
						covers[x] = &cover{steps, allowed}
					}
					if steps == allowed {
						break
					}
				}
			}
			out := Premise("a vertex is seen")
			for _, step := range run.Steps {
				for _, x := range []graph.Node{step.From, step.To} {
					if covers[x] == nil {
						return Require(false, "both ends of the edge lie on protected walks").at(run.Seen.Vertex(step.From))
					}
					out = All(out, AtMost("steps from a root", number.Int(covers[x].steps), "reach·2^(i_k)", number.Int(covers[x].allowed)))
				}
			}
			return out
		},
	}
}
