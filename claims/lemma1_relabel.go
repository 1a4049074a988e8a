package claims

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/internal/pairing"
	"github.com/lemmacheck/lemmacheck/claims/internal/transcripts"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

// maxLawN bounds the functions on which a claim computes a whole exact law.
const maxLawN = transcripts.MaxN

func relabel() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "relabel", Place: "Lemma 1",
			Passage:   published("lem:relabel"),
			Statement: "Under a uniform relabeling $π$, an algorithm costs on $f$ the mean of its costs on the $f^π$, and so at most their maximum.",
			Scope:     fmt.Sprintf("%d label-dependent algorithms on each shape; %s", policiesTried, bySingleRuns),
		},
		Domain:     generators.Policies,
		Hypotheses: []lemma.Hypothesis{{Name: "uniform-relabeling", About: "each new label is uniform among the unused ones, not the least"}},
		Search:     lemma.Search{MaxN: 6, Limit: maxLawN, RandomN: 7, Samples: 4, SingleRuns: true},
		Weakenings: []lemma.Change{drop("uniform-relabeling")},
		Computable: lemma.Size{N: maxLawN, T: maxSingleT},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			relabeling := competitor.Relabel
			if !tr.Assumes("uniform-relabeling") {
				relabeling = func(a competitor.Algorithm) competitor.Policy { return leastLabels{competitor.Relabel(a)} }
			}
			if isSingleRun(tr) {
				setting, simulation := pairing.Of(tr), pairing.Simulate(generators.LongAlgorithm(tr.Policy), relabeling)
				return setting.Relabeled(simulation, setting.Play(pairing.Oblivious(simulation)))
			}
			algorithm := generators.Algorithm(tr.Policy)
			cost := play(tr, relabeling(algorithm)).mean()
			mean, worst := overRelabelings(tr, algorithm)
			return lemma.All(
				lemma.Compare("cost after relabeling", cost, lemma.Equal, "mean over π", mean),
				lemma.AtMost("cost after relabeling", cost, "maximum over π", worst))
		},
	}
}

// leastLabels runs a policy with coins that always come up 0.
type leastLabels struct{ competitor.Policy }

func (p leastLabels) Pick(uint64) uint64 { return 0 }

func (p leastLabels) Next(h *competitor.Transcript, n uint64, _ graph.Coins) competitor.Op {
	return p.Policy.Next(h, n, p)
}

func overRelabelings(tr *lemma.Trial, a competitor.Algorithm) (mean, worst number.Number) {
	var sum, count, most uint64
	for pi := range exhaustive.Orderings(tr.N(), tr.N()) {
		tr.Spend(32)
		cost := a.Cost(graph.Relabel(tr.F, pi))
		sum, count, most = sum+cost, count+1, max(most, cost)
	}
	return number.Int(sum).Div(number.Int(count)), number.Int(most)
}
