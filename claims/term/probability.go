package term

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

var anyProbability = number.Between(number.Int(0), number.Int(1))

// emptyBound returns a test of whether a comparison bounds a probability by what any
// probability meets, or nil if it bounds none.
func (e *expr) emptyBound() func(s *state, left, right number.Number) bool {
	if loose := e.args[0].boundedBy(e.args[1]); loose != nil {
		return func(s *state, _, right number.Number) bool { return e.op.holdsBetween(loose(s), right) }
	}
	if loose := e.args[1].boundedBy(e.args[0]); loose != nil {
		return func(s *state, left, _ number.Number) bool { return e.op.holdsBetween(left, loose(s)) }
	}
	return nil
}

// boundOnQuantity compiles the side of a comparison that reads nothing of f, if the other is
// a probability with a name, such as pr_good. Otherwise it returns nil.
func (e *expr) boundOnQuantity() numeric {
	for i, side := range e.args {
		if bound := e.args[1-i]; side.isProbability && side.op.isName() && !bound.reads.any(readsF) {
			return bound.numeric()
		}
	}
	return nil
}

func (o op) holdsBetween(left, right number.Number) bool {
	defined := left.Err() == nil && right.Err() == nil
	return defined && lemma.Compare("", left, o.relation(), "", right).Status == lemma.Holds
}

// boundedBy compiles all that one side of a comparison could be, if the other is a bound on
// it. That side is a probability, or else arithmetic on probabilities against a bound that
// reads nothing of f.
func (e *expr) boundedBy(bound *expr) numeric {
	switch {
	case e.isProbability && !bound.isProbability:
	case e.hasProbability() && !bound.hasProbability() && !bound.reads.any(readsF):
	default:
		return nil
	}
	return e.loosely()
}

func (e *expr) hasProbability() bool {
	return e.isProbability || e.op.isArithmetic() && slices.ContainsFunc(e.args, (*expr).hasProbability)
}

// loosely compiles e with each probability left open. All else that it reads of f is
// unknown.
func (e *expr) loosely() numeric {
	switch {
	case e.isProbability:
		return func(*state) number.Number { return anyProbability }
	case e.hasProbability():
	case e.reads.any(readsF):
		return func(*state) number.Number { return number.Unknown() }
	default:
		return e.numeric()
	}
	var args []numeric
	for _, arg := range e.args {
		args = append(args, arg.loosely())
	}
	return func(s *state) number.Number {
		x := args[0](s)
		if len(args) == 1 {
			return e.op.row().unary(x)
		}
		for _, arg := range args[1:] {
			x = e.op.row().binary(x, arg(s))
		}
		return x
	}
}
