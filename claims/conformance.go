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
	// hasStopped is set if the run had ended before it.
	hasStopped bool
	queried    []graph.Vertex
	outcome    allscales.Outcome
}

func nextRound(run *lemma.Execution) roundTrace {
	if run.Ended() {
		return roundTrace{hasStopped: true}
	}
	memory, known := run.Memory(), run.Memory().Edges()
	run.Step()
	round := roundTrace{outcome: run.Answer().Outcome}
	for ; known < memory.Edges(); known++ {
		round.queried = append(round.queried, memory.Source(known))
	}
	slices.Sort(round.queried) // the walkers may move in any order within a round
	return round
}

func (r roundTrace) same(other roundTrace) bool {
	return r.hasStopped == other.hasStopped && r.outcome == other.outcome && slices.Equal(r.queried, other.queried)
}

func (r roundTrace) String() string {
	end := map[allscales.Outcome]string{
		allscales.Stopped: "gives no answer", allscales.Collision: "reports a collision", allscales.NoCollision: "reports that there is no collision",
	}[r.outcome]
	switch {
	case r.hasStopped:
		return "has stopped"
	case len(r.queried) == 0:
		return "makes no query and " + end
	}
	return "queries " + listed(r.queried, 0) + " and " + end
}

// boxesInWords counts positions from 1, as the paper does.
func boxesInWords(all boxes.Boxes) string {
	var words []string
	for i, box := range all {
		words = append(words, fmt.Sprintf("B_%d = {%s}", i, listed(box, 1)))
	}
	return cmp.Or(strings.Join(words, ", "), "none")
}

// sameRounds stops at the first that differs, since a faulty run may take for ever after that.
func sameRounds(tr *lemma.Trial, run, reference *lemma.Execution) lemma.Outcome {
	for round, last := uint64(1), dueRound(tr); round <= last && (!run.Ended() || !reference.Ended()); round++ {
		if got, want := nextRound(run), nextRound(reference); !got.same(want) {
			return lemma.Require(false, fmt.Sprintf("in round %d the implementation does as Algorithm 1, which %s; instead it %s", round, want, got))
		}
	}
	return lemma.Require(true, "the rounds are those of Algorithm 1")
}

func followsAlgorithm1(tr *lemma.Trial) lemma.Outcome {
	reference := tr.Variant().AllScales
	if out := sameRounds(tr, tr.Epoch().On(tr.R()), tr.Execute(reference, tr.F, lemma.LongEpoch, tr.R)); out.Status == lemma.Fails {
		return out
	}
	return sameRounds(tr, wholeRun(tr), wholeRunOf(tr, reference))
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
		Conclusion: followsAlgorithm1,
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
