package eval

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Hypothesis compiles a condition that a claim assumes.
func Hypothesis(e *tree.Expr) func(*lemma.Trial) bool {
	holds := conditionOf(e, anywhere)
	return func(tr *lemma.Trial) bool {
		out := evaluate(tr, holds)
		if out.Status == lemma.Unmet {
			return !isImpossible(&out)
		}
		return tr.Sure(out)
	}
}

// Conclusion compiles the conjuncts that a claim asserts. If there are several, each is one of the parts.
func Conclusion(conjuncts []*tree.Expr, parts []lemma.Part) func(*lemma.Trial) lemma.Outcome {
	if len(parts) == 0 {
		whole := conditionOf(conjuncts[0], final)
		return func(tr *lemma.Trial) lemma.Outcome { return evaluate(tr, whole) }
	}
	each := make([]condition, len(parts))
	for i, e := range conjuncts {
		each[i] = conditionOf(e, asserted)
	}
	whole := func(s *State) lemma.Outcome {
		out := s.Trial.Part(parts[0].Name, each[0](s))
		for i := 1; i < len(parts) && out.Status != lemma.Fails; i++ {
			out = lemma.All(out, s.Trial.Part(parts[i].Name, each[i](s)))
		}
		return out
	}
	return func(tr *lemma.Trial) lemma.Outcome { return evaluate(tr, whole) }
}
