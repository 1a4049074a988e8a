package inference

import (
	"cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
)

// Part is one of the two that an induction has.
type Part string

// The parts.
const (
	Base Part = "base"
	Step Part = "step"
)

// IsOnQueries reports whether it is an induction on the competitor's queries, and not on a variable.
func (i *Inference) IsOnQueries() bool { return i.Induction == onQueries }

const onQueries = string(lemma.Queries)

func partsOf(goal logic.Statement, on string) (base, step logic.Statement, err error) {
	if on == onQueries {
		return goal.ByQueries()
	}
	return goal.ByVariable(on)
}

// joined gives an induction the status of its worse part.
func joined(base, step *Inference) *Inference {
	derived := base.derived && step.derived
	base.Part, base.derived, step.Part, step.derived = Base, derived, Step, derived
	for _, status := range []Status{Gap, Unknown, Unchecked} {
		for _, part := range []*Inference{base, step} {
			if part.Status == status {
				return part
			}
		}
	}
	step.Part, step.BaseProblem, step.Note = "", base.Problem, cmp.Or(step.Note, base.Note)
	return step
}
