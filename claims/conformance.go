package claims

import (
	"fmt"
	"slices"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/core/allscales"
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

func traceRounds(run *Execution, limit uint64) (trace []roundTrace) {
	memory := run.Memory()
	for known := 0; !run.Ended() && run.Rounds() < limit; {
		run.Step()
		round := roundTrace{Outcome: run.Answer().Outcome}
		for ; known < memory.Edges(); known++ {
			round.Queried = append(round.Queried, memory.Source(known))
		}
		slices.Sort(round.Queried) // the walkers may move in any order within a round
		trace = append(trace, round)
	}
	return trace
}

func sameRounds(tr *Trial, run, reference *Execution) Outcome {
	got, want := traceRounds(run, dueRound(tr)), traceRounds(reference, dueRound(tr))
	if !gocmp.Equal(got, want) {
		return Require(false, fmt.Sprintf("the queries and outcome of each round are %v, as in Algorithm 1, not %v", want, got))
	}
	return Require(true, "the rounds are those of Algorithm 1")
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
			reference := tr.Variant().AllScales
			return All(
				sameRounds(tr, tr.Epoch().On(tr.R()), tr.Execute(reference, tr.F, LongEpoch, tr.R)),
				sameRounds(tr, wholeRun(tr), wholeRunOf(tr, reference)))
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
			if got, want := tr.Boxes(), tr.Variant().Boxes.Of(tr.F, tr.R(), tr.T); !sameBoxes(got, want) {
				return Require(false, fmt.Sprintf("the boxes are %v, not %v", want, got))
			}
			if want := tr.Variant().Boxes.Good(tr.F, tr.R(), tr.T); tr.Good() != want {
				return Require(false, fmt.Sprintf("G is %t", want))
			}
			return Require(true, "the boxes and G are as defined")
		},
	}
}
