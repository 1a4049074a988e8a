package claims

import (
	"fmt"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/internal/transcripts"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func uniformEmbedding() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "uniform-embedding", Place: "Lemma 2", RestsOn: []string{"relabel"},
			Passage:   published("lem:uniform"),
			Statement: "Given the unlabeled transcript $H$, the embedding is uniform on the set $E_H$ of consistent ones.",
		},
		Domain:     generators.Functions,
		Hypotheses: []lemma.Hypothesis{{Name: "uniform-label", About: "a fresh label is uniform among the unseen ones, not the least"}},
		Search:     lemma.Search{MaxN: 6, Limit: maxLawN, RandomN: 24, Samples: 4},
		Weakenings: []lemma.Change{drop("uniform-label")},
		Computable: lemma.Size{N: maxLawDepthN},
		Revision:   1,
		Conclusion: embeddingIsUniform,
	}
}

const sameLaws = "the two laws are equal for each transcript"

func embeddingIsUniform(tr *lemma.Trial) lemma.Outcome {
	areUniform := func(tree *transcripts.Tree, work transcripts.Work) bool { return tree.AreUniform(tr.F, work) }
	if tr.Assumes("uniform-label") && onTree(tr, areUniform) {
		return lemma.Require(true, sameLaws)
	}
	return uniformRunByRun(tr)
}

func uniformRunByRun(tr *lemma.Trial) lemma.Outcome {
	var embeddings byTranscript
	everyRun(tr, tr.Assumes("uniform-label"), func(run *competitor.Run, odds uint64) {
		embeddings.of(&run.Transcript).Add(embeddingOf(run, run.Placeholders()), 1, odds)
	})
	for _, r := range embeddings.list {
		tr.Spend(0)
		laws := lemma.Laws{Of: "the embedding of H = " + r.h.String(), Left: "in runs", Right: "if uniform"}
		if out := laws.Compare(r.law.Normalize(), exhaustive.Uniform(consistent(tr.F, r.h)), spellEmbedding); out.Status == lemma.Fails {
			return out
		}
	}
	return lemma.Require(true, sameLaws)
}

func spellEmbedding(embedding string) string {
	var parts []string
	for x, v := range []byte(embedding) {
		parts = append(parts, fmt.Sprintf("%s=%d", competitor.Name(graph.Node(x)), v))
	}
	return strings.Join(parts, " ")
}
