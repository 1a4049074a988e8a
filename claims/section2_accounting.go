package claims

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func accounting() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "accounting", Place: "Section 2.1",
			Statement: "A round costs at most $L + 1 ≤ log n + 2$ queries, an edge is queried only once, " +
				"and the memory never changes where or when the walkers go.",
			Scope: "every first ordering; later epochs use seeded ones",
		},
		Domain:     generators.Orderings,
		Constants:  []lemma.Constant{{Name: "extra", Value: number.Int(1), About: "a round costs at most L + extra queries"}},
		Search:     lemma.Search{MaxN: 6, Limit: 10, RandomN: 300, Samples: 32},
		Weakenings: []lemma.Change{set("extra", "-1")},
		Computable: lemma.Size{N: maxWholeRunN},
		Parts: []lemma.Part{
			{Name: "round", About: "the cost of a round"},
			{Name: "once", About: "an edge is queried only once"},
			{Name: "memory", About: "the walkers move as with an empty memory", Needs: "a run must reach its second epoch, so n ≥ 3"},
		},
		Revision: 1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			run := wholeRun(tr)
			busiest, memory := followRun(tr, run)
			memory = tr.Part("memory", memory)
			if memory.Status == lemma.Fails {
				return memory
			}
			top := tr.Variant().AllScales.TopScale(tr.N())
			round := lemma.All(
				lemma.AtMost("queries in one round", number.Int(busiest), "L + extra", number.Int(top).Add(tr.Const("extra"))),
				lemma.Require(top-1 <= graph.FloorLog(tr.N()), "L + 1 ≤ log n + 2"))
			once := lemma.Compare("queries", number.Int(run.Queries()), lemma.Equal, "distinct edges queried", number.Int(run.Memory().Edges()))
			return lemma.All(tr.Part("round", round), tr.Part("once", once), memory)
		},
	}
}

// followRun runs each epoch beside the isolated one on the same ordering. It
// returns the most queries of a round, and whether the two cross the same edges.
func followRun(tr *lemma.Trial, run *lemma.Execution) (busiest uint64, memory lemma.Outcome) {
	const condition = "the walkers cross the same edges as with an empty memory"
	memory = lemma.Premise("the run reaches its second epoch")
	for epoch := 1; epoch <= tr.Variant().AllScales.DueEpoch(tr.N()) && !run.Ended(); epoch++ {
		alone := tr.Epoch().On(orderingOf(tr, epoch))
		for round := uint64(1); round <= tr.Variant().AllScales.EpochLength(epoch) && !run.Ended(); round++ {
			queries, known, crossed := run.Queries(), run.Memory().Edges(), alone.Memory().Edges()
			run.Step()
			alone.Step()
			busiest = max(busiest, run.Queries()-queries)
			if !knowsFrom(run.Memory(), alone.Memory(), crossed) || !knowsFrom(alone.Memory(), run.Memory(), known) {
				return busiest, lemma.Require(false, fmt.Sprintf("in round %d of epoch %d %s", round, epoch, condition))
			}
		}
		if epoch > 1 {
			memory = lemma.Require(true, condition)
		}
	}
	return busiest, memory
}

// knowsFrom reports whether memory has the edges of other, from the given one on.
func knowsFrom(memory, other *graph.Explored, first int) bool {
	for i := first; i < other.Edges(); i++ {
		if !memory.Knows(other.Source(i)) {
			return false
		}
	}
	return true
}
