package claims

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/generators"
)

func accounting() Claim {
	return Claim{
		About: About{
			Name: "accounting", Place: "Section 2.1",
			Statement: "A round costs at most $L + 1 ≤ log n + 2$ queries, an edge is queried only once, " +
				"and the memory never changes where or when the walkers go.",
			Scope: "every first ordering; later epochs use seeded ones",
		},
		Domain:     generators.Orderings,
		Constants:  []Constant{{Name: "extra", Value: number.Int(1), About: "a round costs at most L + extra queries"}},
		Search:     Search{MaxN: 6, Limit: 10, RandomN: 300, Samples: 32},
		Weakenings: []Change{set("extra", "-1")},
		Conclusion: func(tr *Trial) Outcome {
			if tr.N() > maxWholeRunN {
				return beyond("n", maxWholeRunN)
			}
			run, busiest := tr.wholeRun(), uint64(0)
			for epoch := uint64(1); !run.ended && run.rounds < dueRound(tr.N()); epoch++ {
				// The walkers move as in the isolated epoch, whatever they remember.
				alone, crossed := tr.isolated(tr.F, tr.ordering(epoch)), 0
				for round := 0; round < 1<<epoch && !run.ended; round++ {
					queries, known := run.Queries(), run.memory.Edges()
					run.Step()
					alone.UpTo(alone.rounds + 1)
					busiest = max(busiest, run.Queries()-queries)
					same := true
					for ; crossed < alone.memory.Edges(); crossed++ {
						same = same && run.memory.Knows(alone.memory.Source(crossed))
					}
					for ; known < run.memory.Edges(); known++ {
						same = same && alone.memory.Knows(run.memory.Source(known))
					}
					if !same {
						return Require(false, fmt.Sprintf("in round %d of epoch %d the walkers cross the same edges as with an empty memory", round+1, epoch))
					}
				}
			}
			walkers := allscales.TopScale(tr.N()) + 1
			return All(
				AtMost("queries in one round", number.Int(busiest), "L + extra", number.Int(walkers-1).Add(tr.Const("extra"))),
				Compare("queries", number.Int(run.Queries()), Equal, "distinct edges queried", number.Int(run.memory.Edges())),
				Require(uint64(1)<<walkers <= 4*tr.N(), "L + 1 ≤ log n + 2"))
		},
	}
}
