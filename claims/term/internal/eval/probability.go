package eval

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

var anyProbability = number.Between(number.Int(0), number.Int(1))

// emptyBound returns a test of whether a comparison bounds a probability by what any
// probability meets, or nil if it bounds none.
func emptyBound(e *tree.Expr) func(s *State, left, right number.Number) bool {
	if loose := boundedBy(e.Args[0], e.Args[1]); loose != nil {
		return func(s *State, _, right number.Number) bool { return holdsBetween(e, loose(s), right) }
	}
	if loose := boundedBy(e.Args[1], e.Args[0]); loose != nil {
		return func(s *State, left, _ number.Number) bool { return holdsBetween(e, left, loose(s)) }
	}
	return nil
}

// boundOnQuantity compiles the side of a comparison that reads nothing of f, if the other is
// a probability with a name, such as pr_good. Otherwise it returns nil.
func boundOnQuantity(e *tree.Expr) numeric {
	for i, side := range e.Args {
		if bound := e.Args[1-i]; side.IsProbability && side.Word.IsName() && !bound.Reads.Any(tree.ReadsF) {
			return numberOf(bound)
		}
	}
	return nil
}

func holdsBetween(comparison *tree.Expr, left, right number.Number) bool {
	defined := left.Err() == nil && right.Err() == nil
	return defined && lemma.Compare("", left, lemma.Relation(comparison.Word.Name), "", right).Status == lemma.Holds
}

// boundedBy compiles all that one side of a comparison could be, if the other is a bound on
// it. That side is a probability, or else arithmetic on probabilities against a bound that
// reads nothing of f.
func boundedBy(e *tree.Expr, bound *tree.Expr) numeric {
	switch {
	case e.IsProbability && !bound.IsProbability:
	case hasProbability(e) && !hasProbability(bound) && !bound.Reads.Any(tree.ReadsF):
	default:
		return nil
	}
	return loosely(e)
}

func hasProbability(e *tree.Expr) bool {
	return e.IsProbability || e.Word.IsArithmetic() && slices.ContainsFunc(e.Args, hasProbability)
}

// loosely compiles e with each probability left open. All else that it reads of f is
// unknown.
func loosely(e *tree.Expr) numeric {
	switch {
	case e.IsProbability:
		return func(*State) number.Number { return anyProbability }
	case hasProbability(e):
	case e.Reads.Any(tree.ReadsF):
		return func(*State) number.Number { return number.Unknown() }
	default:
		return numberOf(e)
	}
	m := MeaningOf(e.Word)
	var args []numeric
	for _, arg := range e.Args {
		args = append(args, loosely(arg))
	}
	return func(s *State) number.Number {
		x := args[0](s)
		if len(args) == 1 {
			return m.Unary(x)
		}
		for _, arg := range args[1:] {
			x = m.Binary(x, arg(s))
		}
		return x
	}
}

// SaysNothing reports whether e compares a probability with a number that any meets.
func SaysNothing(e *tree.Expr) bool {
	if !e.Op.IsComparison() {
		return false
	}
	if e.Args[1].IsProbability {
		e = e.Mirror()
	}
	bound, isKnown := e.Args[1].Value.(number.Number)
	return isKnown && e.Args[0].IsProbability && holdsBetween(e, anyProbability, bound)
}
