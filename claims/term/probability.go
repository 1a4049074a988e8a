package term

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// quantity returns the name of the quantity that t spells out, if it does. Pr[G] is
// pr_good and Pr[not G] is pr_bad, with the same value and the same search.
func (sc scope) quantity(t Term) (name string, ok bool) {
	if !t.is("Pr") || len(t.Args) != 1 {
		return "", false
	}
	event := t.Args[0]
	if event.is("not") {
		return string(lemma.PrBad), sc.means(event.Args[0], goodEvent)
	}
	return string(lemma.PrGood), sc.means(event, goodEvent)
}

// isProbability reports whether t is one, by any spelling.
func (sc scope) isProbability(t Term) bool {
	if slot := sc.slot(t.Op); t.isAtom() && slot >= 0 {
		return sc.variables[slot].isProbability
	}
	named := func(q lemma.Quantity) bool { return sc.means(t, string(q)) }
	return t.is("Pr") || slices.ContainsFunc([]lemma.Quantity{lemma.PrGood, lemma.PrBad, lemma.PrEpoch}, named)
}

var anyProbability = number.Between(number.Int(0), number.Int(1))

// emptyBound returns a test of whether a comparison bounds a probability by what any
// probability meets, or nil if it bounds none.
func (sc scope) emptyBound(t Term) func(s *state, left, right number.Number) bool {
	if loose := sc.bounded(t.Args[0], t.Args[1]); loose != nil {
		return func(s *state, _, right number.Number) bool { return holdsBetween(loose(s), t.Op, right) }
	}
	if loose := sc.bounded(t.Args[1], t.Args[0]); loose != nil {
		return func(s *state, left, _ number.Number) bool { return holdsBetween(left, t.Op, loose(s)) }
	}
	return nil
}

func holdsBetween(left number.Number, relation string, right number.Number) bool {
	defined := left.Err() == nil && right.Err() == nil
	return defined && lemma.Compare("", left, lemma.Relation(relation), "", right).Status == lemma.Holds
}

// bounded compiles all that one side of a comparison could be, if the other is a bound on
// it. That side is a probability, or else arithmetic on probabilities against a bound that
// reads nothing of f.
func (sc scope) bounded(side, bound Term) numeric {
	switch {
	case sc.isProbability(side) && !sc.isProbability(bound):
	case sc.hasProbability(side) && !sc.hasProbability(bound) && !sc.reads(bound).any(readsF):
	default:
		return nil
	}
	return sc.loosely(side)
}

func (t Term) isArithmetic() bool { return !t.isAtom() && (unary[t.Op] != nil || binary[t.Op] != nil) }

func (sc scope) hasProbability(t Term) bool {
	return sc.isProbability(t) || t.isArithmetic() && slices.ContainsFunc(t.Args, sc.hasProbability)
}

// loosely compiles t with each probability left open. All else that it reads of f is
// unknown.
func (sc scope) loosely(t Term) numeric {
	switch {
	case sc.isProbability(t):
		return func(*state) number.Number { return anyProbability }
	case sc.hasProbability(t):
	case sc.reads(t).any(readsF):
		return func(*state) number.Number { return number.Unknown() }
	default:
		return sc.numeric(t)
	}
	var args []numeric
	for _, arg := range t.Args {
		args = append(args, sc.loosely(arg))
	}
	return func(s *state) number.Number {
		x := args[0](s)
		if len(args) == 1 {
			return unary[t.Op](x)
		}
		for _, arg := range args[1:] {
			x = binary[t.Op](x, arg(s))
		}
		return x
	}
}
