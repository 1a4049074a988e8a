package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func witnessTransfers() lemma.Claim {
	c := inGo("relabel/witness-transfers", "$f^π(x) = f^π(y)$ exactly if $f(π(x)) = f(π(y))$.", generators.Orderings, 5)
	c.Hypotheses = []lemma.Hypothesis{{Name: "translate", About: "the pair is translated by π"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		pi := graph.Prefix(tr.R(), tr.N())
		relabelled := graph.Relabel(tr.F, pi)
		if !tr.Assumes("translate") {
			pi = graph.Prefix(graph.Ascending{}, tr.N())
		}
		for x := range tr.N() {
			for y := range x {
				if (relabelled[x] == relabelled[y]) != (tr.F.At(pi[x]) == tr.F.At(pi[y])) {
					return lemma.Require(false, "a pair collides in f^π exactly if its translation does in f")
				}
			}
		}
		return lemma.Require(true, "the collisions correspond").VacuousIf(!hasCollision(tr), "f has a collision")
	}
	return c
}
