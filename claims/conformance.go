package claims

import (
	"fmt"
	"slices"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// The conformance checks compare a replaced part with the real one. They are not
// statements of the paper, and catch the faults that leave every lemma true.

// roundTrace is what an observer of f sees of one round.
type roundTrace struct {
	Queried []graph.Vertex
	Outcome allscales.Outcome
}

func traceRounds(e *Execution, limit uint64) (trace []roundTrace) {
	for known := 0; !e.ended && e.rounds < limit; {
		e.Step()
		round := roundTrace{Outcome: e.answer.Outcome}
		for ; known < e.memory.Edges(); known++ {
			round.Queried = append(round.Queried, e.memory.Source(known))
		}
		slices.Sort(round.Queried) // the walkers may move in any order within a round
		trace = append(trace, round)
	}
	return trace
}

func conformRounds() Claim {
	return Claim{
		About: About{
			Name: "conform-rounds", Place: "Algorithm 1",
			Statement: "On the same orderings, the implementation queries the same vertices in each round as Algorithm 1, and ends with it.",
		},
		Domain:     generators.Orderings,
		Search:     Search{MaxN: 5, Limit: 10, Samples: 64},
		Computable: Size{N: maxWholeRunN},
		Conclusion: func(tr *Trial) Outcome {
			reference := newTrial(tr.ctx, &Claim{Domain: generators.Orderings})
			defer reference.cleanUp()
			reference.load(tr.Case)
			for _, start := range []func(*Trial) *Execution{
				func(tr *Trial) *Execution { return tr.isolated(tr.F, tr.R()) }, wholeRun,
			} {
				limit := tr.DueRound()
				if got, want := traceRounds(start(tr), limit), traceRounds(start(reference), limit); !gocmp.Equal(got, want) {
					return Require(false, fmt.Sprintf("the queries and outcome of each round are %v, as in Algorithm 1, not %v", want, got))
				}
			}
			return Require(true, "the rounds are those of Algorithm 1")
		},
	}
}

func conformBoxes() Claim {
	return Claim{
		About: About{
			Name: "conform-boxes", Place: "Section 4.2",
			Statement: "The implementation's boxes and its decision of $G$ are those of the definitions.",
		},
		Domain: generators.Roots,
		Search: Search{MaxN: 5, Limit: 10, Samples: 256},
		Conclusion: func(tr *Trial) Outcome {
			if got, want := tr.Boxes(), boxes.Of(tr.F, tr.R(), tr.T); !sameBoxes(got, want) {
				return Require(false, fmt.Sprintf("the boxes are %v, not %v", want, got))
			}
			if want := boxes.Good(tr.F, tr.R(), tr.T); tr.Good() != want {
				return Require(false, fmt.Sprintf("G is %t", want))
			}
			return Require(true, "the boxes and G are as defined")
		},
	}
}
