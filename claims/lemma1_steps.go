package claims

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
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

func simulationCost() lemma.Claim {
	c := inGo("relabel/simulation-cost", "The cost of the simulation on $f$ has the law of the algorithm's cost on $f^π$, for a uniform $π$.", generators.Policies, 5)
	c.Constants = []lemma.Constant{{Name: "extra", About: "the simulation takes this many queries more"}}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		algorithm, relabelings := generators.Algorithm(tr.Policy), exhaustive.Law[string]{}
		for pi := range exhaustive.Orderings(tr.N(), tr.N()) {
			tr.Spend(runWork / 8)
			relabelings.Add(number.Int(algorithm.Cost(graph.Relabel(tr.F, pi))).Add(tr.Const("extra")).String(), 1, 1)
		}
		laws := lemma.Laws{Of: "the number of queries", Left: "the simulation's", Right: "over π"}
		return laws.Compare(play(tr, competitor.Relabel(algorithm)).inWords(), relabelings.Normalize(), nil)
	}
	return c
}

func meanAtMostMaximum() lemma.Claim {
	c := inGo("relabel/mean-at-most-maximum", "The mean over $π$ of an algorithm's cost on $f^π$ is at most the maximum.", generators.Policies, 5)
	c.Constants = []lemma.Constant{positive("share", "1", "the mean is at most share times the maximum")}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		mean, worst := overRelabelings(tr, generators.Algorithm(tr.Policy))
		return lemma.AtMost("mean over π", mean, "share·maximum over π", tr.Const("share").Mul(worst))
	}
	return c
}
