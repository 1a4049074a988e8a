package claims

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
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

func roundInWords(trace []roundTrace, i int) string {
	if i >= len(trace) {
		return "has stopped"
	}
	end := map[allscales.Outcome]string{
		allscales.Stopped: "gives no answer", allscales.Collision: "reports a collision", allscales.NoCollision: "reports that there is no collision",
	}[trace[i].Outcome]
	if len(trace[i].Queried) == 0 {
		return "makes no query and " + end
	}
	return "queries " + listed(trace[i].Queried, 0) + " and " + end
}

// boxesInWords counts positions from 1, as the paper does.
func boxesInWords(all boxes.Boxes) string {
	var words []string
	for i, box := range all {
		words = append(words, fmt.Sprintf("B_%d = {%s}", i, listed(box, 1)))
	}
	return cmp.Or(strings.Join(words, ", "), "none")
}

func sameRounds(tr *lemma.Trial, run, reference *lemma.Execution) lemma.Outcome {
	got, want := traceRounds(run, dueRound(tr)), traceRounds(reference, dueRound(tr))
	for i := range max(len(got), len(want)) {
		if i >= len(got) || i >= len(want) || got[i].Outcome != want[i].Outcome || !slices.Equal(got[i].Queried, want[i].Queried) {
			return lemma.Require(false, fmt.Sprintf("in round %d the implementation does as Algorithm 1, which %s; instead it %s",
				i+1, roundInWords(want, i), roundInWords(got, i)))
		}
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
			tr.Spend(tr.T * tr.T / 8) // the work of your code is not counted otherwise
			if got, want := tr.Boxes(), tr.Variant().Boxes.Of(tr.F, tr.R(), tr.T); !sameBoxes(got, want) {
				return lemma.Require(false, fmt.Sprintf("the boxes are %s; instead they are %s", boxesInWords(want), boxesInWords(got)))
			}
			if want := tr.Variant().Boxes.Good(tr.F, tr.R(), tr.T); tr.Good() != want {
				return lemma.Require(false, "the implementation finds that G "+map[bool]string{true: "holds", false: "fails"}[want])
			}
			return lemma.Require(true, "the boxes and G are as defined")
		},
	}
}
