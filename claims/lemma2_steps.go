package claims

import (
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// beforeLast returns h without its last query.
func beforeLast(h *competitor.Transcript) *competitor.Transcript {
	before := new(competitor.Transcript)
	for _, step := range h.Steps[:len(h.Steps)-1] {
		before.Record(step.Op, step.To)
	}
	return before
}

// withFreshLabel extends each embedding by each vertex that it does not use.
func withFreshLabel(embeddings []string, n uint64) (extended []string) {
	for _, e := range embeddings {
		for v := range byte(n) {
			if strings.IndexByte(e, v) < 0 {
				extended = append(extended, e+string([]byte{v}))
			}
		}
	}
	return extended
}

func freshLabel() lemma.Claim {
	c := inGo("uniform-embedding/fresh-label",
		"Given $H$, the embedding and the vertex of a fresh label are uniform on the injective extensions of $E_H$.", generators.Functions, 5)
	c.Hypotheses = []lemma.Hypothesis{uniformLabel()}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		var transcripts byTranscript
		everyRun(tr, breaches{takesLeastLabel: !tr.Assumes("uniform-label")}, func(run *competitor.Run, odds uint64) {
			if last := run.Steps[len(run.Steps)-1]; last.Op == competitor.Fresh {
				transcripts.of(beforeLast(&run.Transcript)).Add(embeddingOf(run, int(last.From)+1), 1, odds)
			}
		})
		for _, r := range transcripts.list {
			laws := lemma.Laws{Of: "the embedding with a fresh label after H = " + r.h.String(), Left: "in runs", Right: "if uniform"}
			uniform := exhaustive.Uniform(withFreshLabel(consistent(tr.F, r.h), tr.N()))
			if out := laws.Compare(r.law.Normalize(), uniform, spellEmbedding); out.Status == lemma.Fails {
				return out
			}
		}
		return lemma.Require(true, sameLaws)
	}
	return c
}

func oldAnswer() lemma.Claim {
	return answerStep("uniform-embedding/old-answer",
		"If the answer at $x$ is the placeholder $y$, the new consistent embeddings are the old ones with $f(e(x)) = e(y)$.", false)
}

func newAnswer() lemma.Claim {
	return answerStep("uniform-embedding/new-answer",
		"If the answer at $x$ is new, adding $f(e(x))$ maps the old embeddings that give a new answer one to one onto the new ones.", true)
}

// answerStep builds E_H′ from E_H as the proof does, for the last answers of one kind.
func answerStep(name, statement string, isNew bool) lemma.Claim {
	c := inGo(name, statement, generators.Functions, 5)
	c.Hypotheses = []lemma.Hypothesis{{Name: "restrict", About: "only the embeddings that give this answer are kept"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		out := lemma.Premise("some answer is of this kind")
		for _, r := range reachable(tr) {
			if r.h.Steps[len(r.h.Steps)-1].New != isNew {
				continue
			}
			out = lemma.Require(slices.Equal(afterAnswer(tr, r.h), consistent(tr.F, r.h)), "these are the consistent embeddings of H = "+r.h.String())
			if out.Status == lemma.Fails {
				break
			}
		}
		return out
	}
	return c
}

func afterAnswer(tr *lemma.Trial, h *competitor.Transcript) (kept []string) {
	last, embeddings := h.Steps[len(h.Steps)-1], consistent(tr.F, beforeLast(h))
	if last.Op == competitor.Fresh {
		embeddings = withFreshLabel(embeddings, tr.N())
	}
	tr.Spend(uint64(len(embeddings)))
	for _, e := range embeddings {
		answer := byte(tr.F.At(graph.Vertex(e[last.From])))
		if last.New {
			e += string([]byte{answer})
		}
		if strings.IndexByte(e, answer) == int(last.To) || !tr.Assumes("restrict") {
			kept = append(kept, e)
		}
	}
	return kept
}
