package claims

import (
	"fmt"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/internal/pairing"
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
			Scope:     "every transcript; " + bySingleRuns,
		},
		Domain:     generators.Functions,
		Hypotheses: []lemma.Hypothesis{uniformLabel(), {Name: "label-oblivious", About: "the competitor chooses its next query without looking at labels"}},
		Search:     lemma.Search{MaxN: 6, Limit: maxLawN, RandomN: 24, Samples: 4, SingleRuns: true},
		Weakenings: []lemma.Change{drop("uniform-label"), drop("label-oblivious")},
		Computable: lemma.Size{N: maxLawDepthN, T: maxSingleT},
		Revision:   1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			areUniform := func(tree *transcripts.Tree, work transcripts.Work) bool { return tree.AreUniform(tr.F, work) }
			switch {
			case isSingleRun(tr):
				return sameOnAnotherEmbedding(tr)
			case breachesOf(tr) == breaches{} && onTree(tr, areUniform):
				return lemma.Require(true, sameLaws)
			}
			return uniformRunByRun(tr)
		},
	}
}

func uniformLabel() lemma.Hypothesis {
	return lemma.Hypothesis{Name: "uniform-label", About: "a fresh label is uniform among the unseen ones, not the least"}
}

func breachesOf(tr *lemma.Trial) breaches {
	return breaches{takesLeastLabel: !tr.Assumes("uniform-label"), looksAtLabels: !tr.Assumes("label-oblivious")}
}

func sameOnAnotherEmbedding(tr *lemma.Trial) lemma.Outcome {
	setting, choose, weight := pairing.Of(tr), pairing.Oblivious(generators.LongPolicy(tr.Policy)), (*pairing.Run).Odds
	if breachesOf(tr).takesLeastLabel {
		setting.R, weight = graph.Ascending{}, pairing.LeastLabels
	}
	if breachesOf(tr).looksAtLabels {
		choose = byLabels
	}
	return setting.Redraw(choose, weight)
}

const sameLaws = "the two laws are equal for each transcript"

func uniformRunByRun(tr *lemma.Trial) lemma.Outcome {
	var embeddings byTranscript
	everyRun(tr, breachesOf(tr), func(run *competitor.Run, odds uint64) {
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
