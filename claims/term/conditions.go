package term

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// A condition is read from left to right and stops when it can, so that one may
// guard the next against a division by zero. An implication whose left side is false
// is true, but vacuous.
func (e *expr) condition(at place) condition {
	switch {
	case e.op == opHasCollision:
		return e.scope.apply(opEqual, e, e.scope.atom("1")).condition(at)
	case e.comparesVertices():
		return e.sameVertex()
	case e.op.isComparison():
		return e.comparison(at)
	case e.op == opNot && e.args[0].op.isComparison():
		return e.scope.apply(e.args[0].op.row().opposite, e.args[0].args...).condition(at)
	}
	switch partly := min(at, asserted); e.op {
	case opNot:
		return negation(e.args[0].condition(anywhere), e.String())
	case opIff:
		return equivalence(e.args[0].condition(anywhere), e.args[1].condition(anywhere), e.String())
	case opImplies:
		return implication(e.args[0].condition(anywhere), e.args[1].condition(at), e.args[0].String())
	case opAnd:
		return conjunction(e.args[0].condition(partly), e.args[1].condition(partly))
	case opOr:
		return disjunction(e.args[0].condition(partly), e.args[1].condition(partly))
	case opLet:
		return let(e, e.body().scope.namingLast(e.body().condition(at)))
	case opForall, opExists:
		return e.quantifier(partly)
	case opGiven:
		return e.args[0].condition(anywhere)
	}
	holds, text := e.predicate(), e.String()
	return func(s *state) lemma.Outcome { return lemma.Require(holds(s), text) }
}

func negation(inner condition, text string) condition {
	return func(s *state) lemma.Outcome {
		out := inner(s)
		if out.Status == lemma.Undecided || isImpossible(&out) {
			return out
		}
		return lemma.Require(out.Status == lemma.Fails, text)
	}
}

// equivalence is never vacuous, as either side could have differed.
func equivalence(left, right condition, text string) condition {
	return func(s *state) lemma.Outcome {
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
	return func(s *state) lemma.Outcome {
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
	return func(s *state) lemma.Outcome {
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
	return func(s *state) lemma.Outcome {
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

// namingLast has a failure give the value of the innermost variable.
func (sc scope) namingLast(body condition) condition {
	slot := len(sc.variables) - 1
	return func(s *state) lemma.Outcome {
		out := body(s)
		if out.Status == lemma.Fails {
			return out.Where(sc.bindingAt(s, slot))
		}
		return out
	}
}

func (sc scope) bindingAt(s *state, slot int) lemma.Binding {
	v, held := sc.variables[slot], s.values[slot]
	if v.kind == aVertex {
		return lemma.Binding{Name: v.name, Vertex: &held.vertex}
	}
	return lemma.Binding{Name: v.name, Value: held.number.Value()}
}

func (e *expr) sameVertex() condition {
	left, right, same, text := e.args[0].vertex(), e.args[1].vertex(), e.op == opEqual, e.String()
	return func(s *state) lemma.Outcome { return lemma.Require((left(s) == right(s)) == same, text) }
}

func (e *expr) comparison(at place) condition {
	if e.cutOperand() == 1 {
		e = e.mirror()
	}
	if r, ok := e.race(); ok {
		return e.racing(r, at)
	}
	if e.cutOperand() == 0 {
		return e.cutComparison(e.args[0].String())
	}
	left, relation, right := e.args[0].numeric(), e.op.relation(), e.args[1].numeric()
	leftName, rightName, saysNothing := e.args[0].String(), e.args[1].String(), e.emptyBound()
	plainBound, empty := e.boundOnQuantity(), lemma.Premise("the bound on the probability says something")
	return func(s *state) lemma.Outcome {
		if plainBound != nil { // then a costly probability need not be worked out
			if bound := plainBound(s); s.possible(bound) && saysNothing(s, bound, bound) {
				return empty
			}
		}
		x, y := left(s), right(s)
		if !s.possible(x) || !s.possible(y) {
			return impossible
		}
		if saysNothing != nil && saysNothing(s, x, y) {
			return empty
		}
		return lemma.Compare(leftName, s.charge(x), relation, rightName, s.charge(y))
	}
}

// Outside a lazy search a count runs on past its bound, to show how far off it is.
const patience, spareSteps = 4, 64

// cutComparison compares a count that stops early, on the left, with a number.
func (e *expr) cutComparison(name string) condition {
	count, right, rightName := e.args[0].countUpTo(), e.args[1].numeric(), e.args[1].String()
	relation := e.op.relation()
	isType, nameIfCut := e.args[0].op == opType, name+", at least"
	return func(s *state) lemma.Outcome {
		bound := s.charge(right(s))
		if !s.possible(bound) {
			return impossible
		}
		limit := bound.High().Count() + 1
		switch {
		case s.tr.Branches():
		case isType:
			limit += patience
		default:
			limit = min(limit, MaxWork)*(patience-1) + limit + spareSteps
		}
		x := count(s, limit)
		if x < limit {
			return lemma.Compare(name, number.Int(x), relation, rightName, bound)
		}
		return lemma.Compare(nameIfCut, number.Int(x), relation, rightName, bound)
	}
}

// racing compiles a comparison, which gives an edge a deadline. If the claim holds once that is
// met, a lazy search stops branching there.
func (e *expr) racing(r race, at place) condition {
	edge, deadline, name := r.edge.vertex(), r.deadline.numeric(), r.deadline.String()
	plain := e.cutComparison(lemma.ArrivalRound)
	return func(s *state) lemma.Outcome {
		if at != final || !s.tr.Branches() {
			out := plain(s)
			if out.Status == lemma.Fails && e.scope.chances == 0 {
				return out.At(edge(s))
			}
			return out
		}
		last := deadline(s)
		s.possible(last) // a lazy search has no Pr, so this only reports an error
		if r.strict {
			last = last.Ceil().Sub(number.Int(1))
		}
		return s.tr.Epoch().KnowsBy(edge(s), name, last)
	}
}
