package claims

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// imitation is one query of the construction of Lemma 3.
type imitation struct {
	// The transcripts before it, and its operations in each.
	virtual, actual     *competitor.Transcript
	virtualOp, actualOp competitor.Op
}

// recorded is a policy that keeps its last choice.
type recorded struct {
	competitor.Policy
	op competitor.Op
}

func (p *recorded) Next(h *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	p.op = p.Policy.Next(h, n, coins)
	return p.op
}

// watched shows each query of the construction to a visitor.
type watched struct {
	competitor.Normalized
	inner *recorded
	visit func(imitation)
}

func (w watched) Next(actual *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	op := w.Normalized.Next(actual, n, coins)
	w.visit(imitation{w.Virtual(actual), actual, w.inner.op, op})
	return op
}

// everyImitation runs the construction on the policy that reaches every transcript, and
// joins what judge says of each query.
func everyImitation(tr *lemma.Trial, judge func(imitation) lemma.Outcome) lemma.Outcome {
	out, inner := lemma.Premise("there is a query"), &recorded{Policy: competitor.Uniform{}}
	visit := func(q imitation) { out = lemma.All(judge(q), out) }
	for range exhaustive.Plays(tr.F, watched{tr.Core().OldestFirst(inner), inner, visit}) {
		if tr.Spend(runWork); out.Status == lemma.Fails {
			break
		}
	}
	return out
}

func oldestIsExtended() lemma.Claim {
	c := inGo("oldest-first/oldest-is-extended",
		"While the transcript is unmerged, the construction extends the oldest open path as long as the virtual one.", generators.Functions, 5)
	c.Hypotheses = []lemma.Hypothesis{{Name: "remap", About: "the path is the construction's, not the one of the same age as the virtual path"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		return everyImitation(tr, func(q imitation) lemma.Outcome {
			if q.virtualOp == competitor.Fresh || q.actual.Merged {
				return lemma.Premise("an unmerged path is extended")
			}
			if !tr.Assumes("remap") {
				q.actualOp = q.virtualOp
			}
			length := q.virtual.Paths[q.virtualOp].Length
			oldest := slices.IndexFunc(q.actual.Paths, func(p competitor.Path) bool { return p.State == competitor.Open && p.Length == length })
			return lemma.Require(int(q.actualOp) == oldest, "the oldest path of that length is extended").
				VacuousIf(len(q.actual.Paths) == 1, "there are two paths")
		})
	}
	return c
}

func correspondence() lemma.Claim {
	c := inGo("oldest-first/correspondence",
		"The virtual and the actual transcript have the same open paths and cycles, by length.", generators.Functions, 5)
	c.Hypotheses = []lemma.Hypothesis{{Name: "any-order", About: "paths of different ages may correspond"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		components := func(h *competitor.Transcript) (list []string) {
			for _, p := range h.Paths {
				if p.State != competitor.Absorbed {
					list = append(list, fmt.Sprint(p.State, p.Length))
				}
			}
			if tr.Assumes("any-order") {
				slices.Sort(list)
			}
			return list
		}
		return everyImitation(tr, func(q imitation) lemma.Outcome {
			return lemma.Require(slices.Equal(components(q.virtual), components(q.actual)), "the virtual and the actual components match").
				VacuousIf(len(q.actual.Paths) < 2, "there are two paths")
		})
	}
	return c
}

func swapOfPaths() lemma.Claim {
	c := inGo("oldest-first/swap",
		"In an unmerged transcript, swapping the images of two open paths of equal length permutes $E_H$.", generators.Functions, 5)
	c.Hypotheses = oldestFirst().Hypotheses
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		out := lemma.Premise("two open paths have the same length")
		for _, r := range reachable(tr) {
			if !r.h.Merged && !r.h.Witness {
				out = lemma.All(out, swapsKeepEmbeddings(tr, r.h))
			}
		}
		return out
	}
	return c
}

func swapsKeepEmbeddings(tr *lemma.Trial, h *competitor.Transcript) lemma.Outcome {
	out := lemma.Premise("two open paths have the same length")
	for k, q := range h.Paths {
		for _, p := range h.Paths[:k] {
			if p.State != competitor.Open || q.State != competitor.Open || p.Length != q.Length && tr.Assumes("equal-length") {
				continue
			}
			embeddings := consistent(tr.F, h)
			swapped := make([]string, len(embeddings))
			for i, embedding := range embeddings {
				e := []byte(embedding)
				for x, y := p.Root, q.Root; x != graph.None && y != graph.None; x, y = h.Next(x), h.Next(y) {
					e[x], e[y] = e[y], e[x]
				}
				swapped[i] = string(e)
			}
			slices.Sort(swapped)
			out = lemma.All(out, lemma.Require(slices.Equal(swapped, embeddings), "the swap permutes the embeddings of H = "+h.String()))
		}
	}
	return out
}

func sameAnswerLaw() lemma.Claim {
	c := inGo("oldest-first/answer-law",
		"Extending either of two open paths of equal length gives an answer with the same law.", generators.Functions, 5)
	c.Hypotheses, c.Conclusion = oldestFirst().Hypotheses, exchangeable
	return c
}

func equalCost() lemma.Claim {
	c := inGo("oldest-first/equal-cost", "The construction expects as many queries as the policy that it imitates.", generators.Policies, 5)
	c.Constants = []lemma.Constant{{Name: "extra", About: "it expects this many more"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		own, normal := play(tr, generators.Policy(tr.Policy)), play(tr, tr.Core().OldestFirst(generators.Policy(tr.Policy)))
		return lemma.Compare("the construction's queries", normal.mean(), lemma.Equal, "the policy's + extra", own.mean().Add(tr.Const("extra"))).
			VacuousIf(!own.outOfTurn, goesOutOfTurn)
	}
	return c
}
