package eval

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// A condition is read from left to right and stops when it can, so that one may
// guard the next against a division by zero. An implication whose left side is false
// is true, but vacuous.
func conditionOf(e *tree.Expr, at place) condition {
	switch {
	case e.Word.IsZeroOrOne:
		return conditionOf(e.Scope.Apply(tree.Equal, e, e.Scope.Atom("1")), at)
	case e.ComparesVertices():
		return sameVertex(e)
	case e.Op.IsComparison():
		return comparison(e, at)
	case e.Op == tree.Not && e.Args[0].Op.IsComparison():
		return conditionOf(e.Scope.Apply(e.Args[0].Op.Opposite(), e.Args[0].Args...), at)
	}
	switch partly := min(at, asserted); e.Op {
	case tree.Not:
		return negation(conditionOf(e.Args[0], anywhere), printer.Text(e))
	case tree.Iff:
		return equivalence(conditionOf(e.Args[0], anywhere), conditionOf(e.Args[1], anywhere), printer.Text(e))
	case tree.Implies:
		return implication(conditionOf(e.Args[0], anywhere), conditionOf(e.Args[1], at), printer.Text(e.Args[0]))
	case tree.And:
		return conjunction(conditionOf(e.Args[0], partly), conditionOf(e.Args[1], partly))
	case tree.Or:
		return disjunction(conditionOf(e.Args[0], partly), conditionOf(e.Args[1], partly))
	case tree.Let:
		return let(e, namingVariable(e, conditionOf(e.Body(), at)))
	case tree.Forall, tree.Exists:
		return quantifierOf(e, partly)
	case tree.Given, tree.Before, tree.Best:
		return conditionOf(e.Args[0], anywhere)
	}
	holds, text := MeaningOf(e.Word).Truth.at(e), printer.Text(e)
	return func(s *State) lemma.Outcome { return lemma.Require(holds(s), text) }
}

func negation(inner condition, text string) condition {
	return func(s *State) lemma.Outcome {
		out := inner(s)
		if out.Status == lemma.Undecided || isImpossible(&out) {
			return out
		}
		return lemma.Require(out.Status == lemma.Fails, text)
	}
}

// equivalence is never vacuous, as either side could have differed.
func equivalence(left, right condition, text string) condition {
	return func(s *State) lemma.Outcome {
		first := left(s)
		if first.Status == lemma.Undecided || isImpossible(&first) {
			return first
		}
		second := right(s)
		if second.Status == lemma.Undecided || isImpossible(&second) {
			return second
		}
		return lemma.Require((first.Status == lemma.Fails) == (second.Status == lemma.Fails), text)
	}
}

func implication(premise, conclusion condition, premiseText string) condition {
	return func(s *State) lemma.Outcome {
		first := premise(s)
		switch {
		case first.Status == lemma.Fails:
			return lemma.Premise(premiseText)
		case first.Status == lemma.Undecided, isImpossible(&first):
			return first
		}
		return conclusion(s)
	}
}

func conjunction(left, right condition) condition {
	return func(s *State) lemma.Outcome {
		first := left(s)
		if first.Status == lemma.Fails || isImpossible(&first) {
			return first
		}
		second := right(s)
		if isImpossible(&second) {
			return second
		}
		return lemma.All(first, second)
	}
}

func disjunction(left, right condition) condition {
	return func(s *State) lemma.Outcome {
		first := left(s)
		if first.Status == lemma.Holds {
			return first
		}
		return either(first, right(s))
	}
}

// either joins two alternatives, of which the first does not hold.
func either(first, second lemma.Outcome) lemma.Outcome {
	switch {
	case second.Status == lemma.Holds, isImpossible(&first) && second.Status != lemma.Fails:
		return second
	case first.Status == lemma.Unmet:
		return first
	case first.Status == lemma.Undecided && (second.Status == lemma.Fails || isImpossible(&second)):
		return first
	}
	return second
}

// namingVariable has a failure give the value of the variable of a binder.
func namingVariable(binder *tree.Expr, body condition) condition {
	slot := binder.Slot()
	v := binder.Body().Scope.Variables[slot]
	return func(s *State) lemma.Outcome {
		out := body(s)
		if out.Status == lemma.Fails {
			return out.Where(s.values[slot].named(v))
		}
		return out
	}
}

func (held value) named(v tree.Binding) lemma.Binding {
	if v.Kind == tree.Vertex {
		return lemma.Binding{Name: v.Name, Vertex: &held.vertex}
	}
	return lemma.Binding{Name: v.Name, Value: held.number.Value()}
}
