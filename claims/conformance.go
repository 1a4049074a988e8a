package claims

import (
	"fmt"
	"slices"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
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

func traceRounds(run *lemma.Execution, limit uint64) (trace []roundTrace) {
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

func sameRounds(tr *lemma.Trial, run, reference *lemma.Execution) lemma.Outcome {
	got, want := traceRounds(run, dueRound(tr)), traceRounds(reference, dueRound(tr))
	if !gocmp.Equal(got, want) {
		return lemma.Require(false, fmt.Sprintf("the queries and outcome of each round are %v, as in Algorithm 1, not %v", want, got))
	}
	return lemma.Require(true, "the rounds are those of Algorithm 1")
}

func conformRounds() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "conform-rounds", Place: "Algorithm 1", OfPaper: true,
			Statement: "On the same orderings, the implementation queries the same vertices in each round as Algorithm 1, and ends with it.",
		},
		Domain:     generators.Orderings,
		Search:     lemma.Search{MaxN: 5, Limit: 10, Samples: 64},
		Computable: lemma.Size{N: maxWholeRunN},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			reference := tr.Variant().AllScales
			return lemma.All(
				sameRounds(tr, tr.Epoch().On(tr.R()), tr.Execute(reference, tr.F, lemma.LongEpoch, tr.R)),
				sameRounds(tr, wholeRun(tr), wholeRunOf(tr, reference)))
		},
	}
}

func conformBoxes() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "conform-boxes", Place: "Section 4.2", OfPaper: true,
			Statement: "The implementation's boxes and its decision of $G$ are those of the definitions.",
		},
		Domain: generators.Roots,
		Search: lemma.Search{MaxN: 5, Limit: 10, Samples: 256},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			if got, want := tr.Boxes(), tr.Variant().Boxes.Of(tr.F, tr.R(), tr.T); !sameBoxes(got, want) {
				return lemma.Require(false, fmt.Sprintf("the boxes are %v, not %v", want, got))
			}
			if want := tr.Variant().Boxes.Good(tr.F, tr.R(), tr.T); tr.Good() != want {
				return lemma.Require(false, fmt.Sprintf("G is %t", want))
			}
			return lemma.Require(true, "the boxes and G are as defined")
		},
	}
}
