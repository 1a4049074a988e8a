package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/generators"
)

func domination() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "domination", Place: "Lemma 5",
			Passage: published("lem:domination"),
			Statement: "On $G$, an edge that the competitor finds with its query number $t′ ≤ t$ is in the isolated epoch's " +
				"memory by round $2t′$, unless a collision has been reported by then.",
		},
		Domain:    generators.Runs,
		Constants: []lemma.Constant{stated("factor", "the deadline for time t′ is round ⌊factor·t′⌋")},
		Search:    lemma.Search{MaxN: 16, Stepwise: true, Large: true, Horizon: factorRounds, MaxQueries: lastEarlyQuery},
		Weakenings: []lemma.Change{
			set("factor", "1"), set("factor", "3/2"), drop("good-event"), drop("oldest-first"),
			{Set: map[string]string{"factor": "1"}, Drop: []string{"oldest-first"}},
			{Set: map[string]string{"factor": "1"}, Drop: []string{"good-event"}},
		},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return tr.Epoch().KnowsEachEdgeBy("factor·t′", tr.Const("factor"))
		},
	}
}

// factorRounds is the last deadline at budget t.
func factorRounds(c lemma.Claim, t uint64) uint64 {
	return c.Const("factor").Mul(number.Int(t)).Count()
}

// lastEarlyQuery is the last whose deadline comes before round n. By then W_0 has
// every edge (Remark 2), so no later query can be late.
func lastEarlyQuery(c lemma.Claim, n uint64) uint64 {
	return number.Int(n).Div(c.Const("factor")).Ceil().Count() - 1
}
