package bounds

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Boxes decides boxes of n and t for a claim that reads nothing of f. It gives an enclosure
// of each conjunct, under the premises.
func Boxes(c lemma.Claim, premises, conjuncts []*tree.Expr) lemma.Encloser {
	e := newEncloser(conjuncts[0].Scope.Words, c)
	assumed, facts := func() enclosed { return only(mayHold) }, []fact(nil)
	for _, p := range premises {
		assumed = enclosedAnd(assumed, e.condition(p, facts))
		facts = slices.Concat(facts, e.facts(p))
	}
	parts := make([]func() enclosed, len(conjuncts))
	for i, t := range conjuncts {
		parts[i] = e.condition(t, facts)
	}
	return func(tr *lemma.Trial, box lemma.Box) []lemma.Enclosure {
		e.allow(new(tr.Allow(plentyOfWork)), plentyOfWork)
		e.set(e.n, Span{int64(box.N.Low), int64(box.N.High)})
		e.set(e.t, Span{int64(box.T.Low), int64(box.T.High)})
		premise, enclosures := assumed(), make([]lemma.Enclosure, len(parts))
		for i, part := range parts {
			enclosures[i] = premise.implies(part).enclosure()
		}
		tr.Spend(nodeWork * uint64(len(parts)))
		return enclosures
	}
}
