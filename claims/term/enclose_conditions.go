package term

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
)

// outcomes is the set of outcomes that a condition may have over a box.
type outcomes uint8

const (
	mayHold outcomes = 1 << iota
	mayBeVacuous
	mayFail
	mayBeUndefined

	mayBeTrue = mayHold | mayBeVacuous
	anything  = mayBeTrue | mayFail | mayBeUndefined
)

// when returns result if o has any of the causes.
func (o outcomes) when(causes, result outcomes) outcomes {
	if o&causes == 0 {
		return 0
	}
	return result
}

// enclosed is what is known of a condition over a box.
type enclosed struct {
	possible  outcomes
	tightness float64
}

func only(possible outcomes) enclosed { return enclosed{possible, lemma.NoMargin} }

// condition adds a condition. Its answer need be right only where the facts hold.
func (e *encloser) condition(t *expr, facts []fact) func() enclosed {
	switch {
	case t.comparesVertices(), t.reads.any(readsF):
		return func() enclosed { return only(e.ofCondition()) }
	case t.op.isComparison():
		return e.comparison(e.number(t.args[0]), t.op.relation(), e.number(t.args[1]), facts)
	case t.op == opLet:
		return e.condition(e.let(t), facts)
	case t.op == opForall:
		return e.loop(t, facts).forall
	case t.op == opExists:
		return e.loop(t, facts).exists
	}
	switch t.op {
	case opGiven:
		return e.condition(t.args[0], facts)
	case opNot:
		return enclosedNot(e.condition(t.args[0], facts))
	case opOr:
		return enclosedOr(e.condition(t.args[0], facts), e.condition(t.args[1], facts))
	case opIff:
		return enclosedIff(e.condition(t.args[0], facts), e.condition(t.args[1], facts))
	case opAnd:
		return enclosedAnd(e.condition(t.args[0], facts), e.afterLeft(t, facts))
	case opImplies:
		return enclosedImplies(e.condition(t.args[0], facts), e.afterLeft(t, facts))
	}
	panic(unhandled{t.op})
}

// afterLeft compiles the right side of a connective that is read only if its left side holds.
func (e *encloser) afterLeft(t *expr, facts []fact) func() enclosed {
	return e.condition(t.args[1], slices.Concat(facts, e.facts(t.args[0])))
}

func enclosedNot(inner func() enclosed) func() enclosed {
	return func() enclosed {
		a := inner().possible
		return only(a.when(mayFail, mayHold) | a.when(mayBeTrue, mayFail) | a&mayBeUndefined)
	}
}

// ofCondition is what a condition on f or on vertices may be. For the range of a number,
// only the cases in which that is defined matter.
func (e *encloser) ofCondition() outcomes {
	if e.known != nil {
		return mayBeTrue | mayFail
	}
	return anything
}

func enclosedIff(left, right func() enclosed) func() enclosed {
	return func() enclosed {
		a, b := left().possible, right().possible
		afterTrue := b.when(mayBeTrue, mayHold) | b.when(mayFail, mayFail)
		afterFalse := b.when(mayBeTrue, mayFail) | b.when(mayFail, mayHold)
		return only(a.when(mayBeTrue, afterTrue) | a.when(mayFail, afterFalse) | (a|b)&mayBeUndefined)
	}
}

func enclosedOr(left, right func() enclosed) func() enclosed {
	return func() enclosed {
		a := left()
		if a.possible&(mayBeVacuous|mayFail) == 0 {
			return a
		}
		b := right()
		afterVacuous := b.possible&(mayHold|mayBeUndefined) | b.possible.when(mayBeVacuous|mayFail, mayBeVacuous)
		b.possible = a.possible&(mayHold|mayBeUndefined) | a.possible.when(mayFail, b.possible) | a.possible.when(mayBeVacuous, afterVacuous)
		return b
	}
}

func enclosedAnd(left, right func() enclosed) func() enclosed {
	return func() enclosed {
		a := left()
		if a.possible&mayBeTrue == 0 {
			return a
		}
		b := right()
		afterHolding := b.possible&(mayFail|mayBeUndefined) | b.possible.when(mayBeTrue, mayHold)
		possible := a.possible&(mayFail|mayBeUndefined) | a.possible.when(mayHold, afterHolding) | a.possible.when(mayBeVacuous, b.possible)
		return enclosed{possible, max(a.tightness, b.tightness)}
	}
}

func enclosedImplies(premise, conclusion func() enclosed) func() enclosed {
	return func() enclosed { return premise().implies(conclusion) }
}

func (premise enclosed) implies(conclusion func() enclosed) enclosed {
	otherwise := premise.possible.when(mayFail, mayBeVacuous) | premise.possible&mayBeUndefined
	if premise.possible&mayBeTrue == 0 {
		return only(otherwise)
	}
	result := conclusion()
	result.possible |= otherwise
	return result
}

// facts lists the inequalities that hold wherever t does.
func (e *encloser) facts(t *expr) (facts []fact) {
	for _, c := range t.conjuncts() {
		if !c.op.isComparison() || c.op == opNotEqual || c.comparesVertices() || c.reads.any(readsF) {
			continue
		}
		left, right := e.number(c.args[0]), e.number(c.args[1])
		if c.op != opGreaterEq && c.op != opGreater {
			facts = append(facts, fact{left, right})
		}
		if c.op != opLessEq && c.op != opLess {
			facts = append(facts, fact{right, left})
		}
	}
	return facts
}

func (e *encloser) comparison(left *node, relation lemma.Relation, right *node, facts []fact) func() enclosed {
	form := e.form(left).Sub(e.form(right))
	floor, top := -1, 1
	if x, constant := form.Value(); constant {
		floor, top = x.Signs(number.Number{})
	}
	bounds := []func() interval.Interval{e.bounder(form)}
	for _, f := range append(slices.Clip(facts), fact{e.t, e.n}) {
		if bound := e.using(form, f); bound != nil {
			bounds = append(bounds, bound)
		}
		least, greatest := e.signsByRatio(left, right, f)
		floor, top = max(floor, least), min(top, greatest)
	}
	return func() enclosed {
		x, y := e.eval(left), e.eval(right)
		difference := x.Sub(y)
		if !difference.Defined() {
			return only(anything)
		}
		possible := outcomesOf(relation, difference, floor, top)
		for i := 0; i < len(bounds) && possible == mayHold|mayFail; i++ {
			difference = difference.Narrow(bounds[i]())
			possible = outcomesOf(relation, difference, floor, top)
		}
		return enclosed{possible, relation.Tightness(x.Middle(), y.Middle())}
	}
}

func outcomesOf(relation lemma.Relation, difference interval.Interval, floor, top int) (possible outcomes) {
	least, greatest := difference.Signs()
	// If the two disagree, no case of the box meets the facts.
	if max(least, floor) <= min(greatest, top) {
		least, greatest = max(least, floor), min(greatest, top)
	}
	for sign := least; sign <= greatest; sign++ {
		if relation.Allows(sign) {
			possible |= mayHold
		} else {
			possible |= mayFail
		}
	}
	return possible
}
