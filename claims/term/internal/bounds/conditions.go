package bounds

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Outcomes is the set of outcomes that a condition may have over a box.
type Outcomes uint8

const (
	mayHold Outcomes = 1 << iota
	mayBeVacuous
	mayFail
	mayBeUndefined

	mayBeTrue = mayHold | mayBeVacuous
	anything  = mayBeTrue | mayFail | mayBeUndefined
)

// MayHold reports whether some case may hold, and not vacuously.
func (o Outcomes) MayHold() bool { return o&mayHold != 0 }

// IsSurelyTrue reports whether each case holds, if only vacuously.
func (o Outcomes) IsSurelyTrue() bool { return o&^mayBeTrue == 0 }

// SurelyFails reports whether each case fails, and none is undefined.
func (o Outcomes) SurelyFails() bool { return o&^mayFail == 0 }

// when returns result if o has any of the causes.
func (o Outcomes) when(causes, result Outcomes) Outcomes {
	if o&causes == 0 {
		return 0
	}
	return result
}

// enclosed is what is known of a condition over a box.
type enclosed struct {
	possible  Outcomes
	tightness float64
}

// enclosure counts an undefined value as a failure, which only a single case can tell apart.
func (x enclosed) enclosure() lemma.Enclosure {
	return lemma.Enclosure{
		MayHold: x.possible.MayHold(), MayBeVacuous: x.possible&mayBeVacuous != 0,
		MayFail: !x.possible.IsSurelyTrue(), Tightness: x.tightness,
	}
}

func only(possible Outcomes) enclosed { return enclosed{possible, lemma.NoMargin} }

// condition adds a condition. Its answer need be right only where the facts hold.
func (e *encloser) condition(t *tree.Expr, facts []fact) func() enclosed {
	switch {
	case t.ComparesVertices(), t.Reads.Any(tree.ReadsF):
		return func() enclosed { return only(e.ofCondition()) }
	case t.Op.IsComparison():
		return e.comparison(e.number(t.Args[0]), lemma.Relation(t.Word.Name), e.number(t.Args[1]), facts)
	case t.Op == tree.Let:
		return e.condition(e.let(t), facts)
	case t.Op == tree.Forall:
		return e.loop(t, facts).forall
	case t.Op == tree.Exists:
		return e.loop(t, facts).exists
	}
	switch t.Op {
	case tree.Given, tree.Before, tree.Best:
		return e.condition(t.Args[0], facts)
	case tree.Not:
		return enclosedNot(e.condition(t.Args[0], facts))
	case tree.Or:
		return enclosedOr(e.condition(t.Args[0], facts), e.condition(t.Args[1], facts))
	case tree.Iff:
		return enclosedIff(e.condition(t.Args[0], facts), e.condition(t.Args[1], facts))
	case tree.And:
		return enclosedAnd(e.condition(t.Args[0], facts), e.afterLeft(t, facts))
	case tree.Implies:
		return enclosedImplies(e.condition(t.Args[0], facts), e.afterLeft(t, facts))
	}
	panic(tree.Unhandled{Word: t.Word})
}

// afterLeft compiles the right side of a connective that is read only if its left side holds.
func (e *encloser) afterLeft(t *tree.Expr, facts []fact) func() enclosed {
	return e.condition(t.Args[1], slices.Concat(facts, e.facts(t.Args[0])))
}

func enclosedNot(inner func() enclosed) func() enclosed {
	return func() enclosed {
		a := inner().possible
		return only(a.when(mayFail, mayHold) | a.when(mayBeTrue, mayFail) | a&mayBeUndefined)
	}
}

// ofCondition is what a condition on f or on vertices may be. For the range of a number,
// only the cases in which that is defined matter.
func (e *encloser) ofCondition() Outcomes {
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

func (x enclosed) implies(conclusion func() enclosed) enclosed {
	otherwise := x.possible.when(mayFail, mayBeVacuous) | x.possible&mayBeUndefined
	if x.possible&mayBeTrue == 0 {
		return only(otherwise)
	}
	result := conclusion()
	result.possible |= otherwise
	return result
}

// facts lists the inequalities that hold wherever t does.
func (e *encloser) facts(t *tree.Expr) (facts []fact) {
	for _, c := range t.Conjuncts() {
		if !c.Op.IsComparison() || c.Op == tree.NotEqual || c.ComparesVertices() || c.Reads.Any(tree.ReadsF) {
			continue
		}
		left, right := e.number(c.Args[0]), e.number(c.Args[1])
		if c.Op != tree.GreaterEq && c.Op != tree.Greater {
			facts = append(facts, fact{left, right})
		}
		if c.Op != tree.LessEq && c.Op != tree.Less {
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

func outcomesOf(relation lemma.Relation, difference interval.Interval, floor, top int) (possible Outcomes) {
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
