package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func coverage() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "coverage", Place: "Corollary 2",
			Passage:   published("cor:coverage"),
			Statement: "On $G$, each vertex seen within $t$ queries lies at most $2^(i_k + 1)$ steps after some root $r_k$.",
		},
		Domain:     generators.Runs,
		Constants:  []lemma.Constant{stated("reach", "a root covers reach·2^(i_k) steps")},
		Search:     lemma.Search{MaxN: 16, Stepwise: true, Samples: 64, Large: true, Horizon: noWalkers},
		Weakenings: []lemma.Change{set("reach", "1/2"), drop("good-event")},
		Revision:   1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			// A vertex is nearly always covered by the root of its own walk.
			if steps, ok := ownSteps(tr); ok {
				if out := tr.WithinReach("steps from a root", steps, tr.Const("reach")); out.Status != lemma.Fails {
					return out
				}
			}
			return coveredByAnyRoot(tr)
		},
	}
}

// ownSteps returns, by position, how far from its root each walk has seen a new
// vertex. It is not ok if some walk starts past the first t positions.
func ownSteps(tr *lemma.Trial) (steps []uint64, ok bool) {
	run, position := tr.Competitor(), firstRootsOf(tr)
	steps = make([]uint64, tr.T)
	for _, p := range run.Paths {
		k := position(run.Seen.Vertex(p.Root))
		if k == graph.None {
			return nil, false
		}
		steps[k] = uint64(p.Length)
		if p.State == competitor.Cycle || p.State == competitor.Collided {
			steps[k]-- // its last edge led to no new vertex
		}
	}
	return steps, true
}

func coveredByAnyRoot(tr *lemma.Trial) lemma.Outcome {
	const condition = "both ends of each edge lie within reach·2^(i_k) steps of some root r_k"
	var covered graph.Explored
	for k, i := range tr.Boxes().Scales(tr.T) {
		if i < 0 {
			continue
		}
		v := tr.R().Root(uint64(k))
		covered.Add(v)
		// The limit only keeps a huge constant from walking for ever.
		for range min(tr.Const("reach").Mul(number.Int(1<<i)).Count(), 8*tr.T) {
			v = tr.F.At(v)
			covered.Add(v)
		}
	}
	for _, v := range tr.Queries {
		if covered.Find(v) == graph.None || covered.Find(tr.F.At(v)) == graph.None {
			return lemma.Require(false, condition).At(v)
		}
	}
	return lemma.Require(true, condition)
}
