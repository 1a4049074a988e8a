package term

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// A condition is read from left to right and stops when it can, so that one may
// guard the next against a division by zero. An implication whose left side is false
// is true, but vacuous.
func (sc scope) condition(t Term, at place) condition {
	switch {
	case t.Op == HasCollision:
		return sc.condition(Apply("=", t, Atom("1")), at)
	case sc.comparesVertices(t):
		return sc.sameVertex(t)
	case t.isComparison():
		return sc.comparison(t, at)
	case t.is("not") && t.Args[0].isComparison():
		return sc.condition(Apply(opposite[t.Args[0].Op], t.Args[0].Args...), at)
	case t.is("not"):
		return negation(sc.condition(t.Args[0], anywhere), t.String())
	case t.is("⇒"):
		return implication(sc.condition(t.Args[0], anywhere), sc.condition(t.Args[1], at), t.Args[0].String())
	case t.is("and"):
		return conjunction(sc.condition(t.Args[0], min(at, asserted)), sc.condition(t.Args[1], min(at, asserted)))
	case t.is("or"):
		return disjunction(sc.condition(t.Args[0], min(at, asserted)), sc.condition(t.Args[1], min(at, asserted)))
	case t.is("let"):
		return sc.letCondition(t, at)
	case t.isBinder():
		return sc.quantifier(t, min(at, asserted))
	case t.is("given"):
		return sc.under(t.Op).condition(t.Args[0], anywhere)
	}
	holds, text := sc.predicate(t), t.String()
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

func (sc scope) letCondition(t Term, at place) condition {
	inside := sc.binding(t.variable(), t.over())
	return let(sc, t, func(scope, Term) condition { return inside.namingLast(inside.condition(t.body(), at)) })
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

func (sc scope) sameVertex(t Term) condition {
	left, right, same, text := sc.vertex(t.Args[0]), sc.vertex(t.Args[1]), t.Op == "=", t.String()
	return func(s *state) lemma.Outcome { return lemma.Require((left(s) == right(s)) == same, text) }
}

func (sc scope) comparison(t Term, at place) condition {
	if cutOperand(t) == 1 {
		t = Apply(mirrored[t.Op], t.Args[1], t.Args[0])
	}
	if r, ok := raceOf(t); ok {
		return sc.race(r, t, at)
	}
	if cutOperand(t) == 0 {
		return sc.cutComparison(t, t.Args[0].String())
	}
	left, right := sc.numeric(t.Args[0]), sc.numeric(t.Args[1])
	leftName, rightName, saysNothing := t.Args[0].String(), t.Args[1].String(), sc.emptyBound(t)
	return func(s *state) lemma.Outcome {
		x, y := left(s), right(s)
		if !s.possible(x) || !s.possible(y) {
			return impossible
		}
		if saysNothing != nil && saysNothing(s, x, y) {
			return lemma.Premise("the bound on the probability says something")
		}
		return lemma.Compare(leftName, s.charge(x), lemma.Relation(t.Op), rightName, s.charge(y))
	}
}

// Outside a lazy search a count runs on past its bound, to show how far off it is.
const patience, spareSteps = 4, 64

// cutComparison compares a count that stops early, on the left, with a number.
func (sc scope) cutComparison(t Term, name string) condition {
	count, right, rightName := sc.countUpTo(t.Args[0]), sc.numeric(t.Args[1]), t.Args[1].String()
	isType, nameIfCut := t.Args[0].is("type"), name+", at least"
	return func(s *state) lemma.Outcome {
		bound := right(s)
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
			return lemma.Compare(name, number.Int(x), lemma.Relation(t.Op), rightName, bound)
		}
		return lemma.Compare(nameIfCut, number.Int(x), lemma.Relation(t.Op), rightName, bound)
	}
}

// race compiles t, which gives an edge a deadline. If the claim holds once that is
// met, a lazy search stops branching there.
func (sc scope) race(r race, t Term, at place) condition {
	edge, deadline, name := sc.vertex(r.edge), sc.numeric(r.deadline), r.deadline.String()
	plain := sc.cutComparison(t, lemma.ArrivalRound)
	return func(s *state) lemma.Outcome {
		if at != final || !s.tr.Branches() {
			out := plain(s)
			if out.Status == lemma.Fails && sc.chances == 0 {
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
