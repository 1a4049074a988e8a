package term

import (
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
)

// enclosedLoop is a binder over a range whose ends depend on the box.
type enclosedLoop struct {
	*encloser
	first, last, variable *node
	facts                 []fact
	body                  func() enclosed
}

// declareRange adds the variable of a binder.
func (e *encloser) declareRange(t *expr, facts []fact) *enclosedLoop {
	from, to := e.number(t.over().args[0]), e.number(t.over().args[1])
	l := &enclosedLoop{encloser: e, first: e.apply(opCeil, from), last: e.apply(opFloor, to)}
	l.variable = e.declare(t.name, e.apply(opHull, l.first, l.last))
	l.facts = append(slices.Clip(facts), fact{from, l.variable}, fact{l.variable, to})
	return l
}

func (e *encloser) loop(t *expr, facts []fact) *enclosedLoop {
	l := e.declareRange(t, facts)
	l.body = e.condition(t.body(), l.facts)
	return l
}

// members returns the values that are in the range for some case of the box, and
// those that are for all.
func (l *enclosedLoop) members() (some, all span, ok bool) {
	var firstOK, lastOK bool
	some.first, all.first, firstOK = l.eval(l.first).Whole()
	all.last, some.last, lastOK = l.eval(l.last).Whole()
	return some, all, firstOK && lastOK && some.last < math.MaxInt64
}

func (sp span) empty() bool { return sp.first > sp.last }

func (sp span) meets(other span) bool { return max(sp.first, other.first) <= min(sp.last, other.last) }

// split is [span.split], with what the body may be on each piece.
func (l *enclosedLoop) split(whole span, visit func(sp span, body enclosed) (split, stop bool)) {
	if whole.empty() {
		return
	}
	defer l.assign(l.variable, l.variable.value)
	whole.split(func(sp span) (split, stop bool) {
		l.set(l.variable, sp)
		if l.fuel == 0 {
			return visit(sp, only(anything))
		}
		l.fuel--
		return visit(sp, l.body())
	})
}

func (l *enclosedLoop) forall() enclosed {
	some, all, ok := l.members()
	if !ok {
		return only(anything)
	}
	result := only(mayBeVacuous)
	l.split(some, func(sp span, body enclosed) (split, stop bool) {
		switch {
		case body.possible == mayFail && sp.meets(all):
			result = only(mayFail)
			return false, true
		case body.possible&^mayBeTrue == 0:
			result.possible |= body.possible & mayHold
			result.tightness = max(result.tightness, body.tightness)
			if body.possible == mayHold && sp.meets(all) {
				result.possible &^= mayBeVacuous
			}
			return false, false
		case sp.first < sp.last && l.fuel > 0:
			return true, false
		}
		result = only(anything) // the box itself must be split
		return false, true
	})
	return result
}

// maxOpenValues is how many values that may or may not be witnesses exists looks past.
const maxOpenValues = 16

func (l *enclosedLoop) exists() enclosed {
	some, all, ok := l.members()
	if !ok {
		return only(anything)
	}
	result, open := only(mayFail), 0
	l.split(some, func(sp span, body enclosed) (split, stop bool) {
		switch {
		case body.possible == mayFail:
			return false, false
		case body.possible == mayHold && sp.meets(all):
			result = body
			return false, true
		case sp == some && body.possible&mayBeUndefined == 0 && l.holdsAtAnEnd(all):
			result = only(mayHold)
			return false, true
		case sp.first < sp.last && l.fuel > 0:
			return true, false
		}
		open++
		if body.possible&mayBeUndefined != 0 || open > maxOpenValues || l.fuel == 0 {
			result = only(anything)
			return false, true
		}
		result.possible |= mayBeTrue
		return false, false
	})
	return result
}

// holdsAtAnEnd tries the likeliest witnesses, before the range is split.
func (l *enclosedLoop) holdsAtAnEnd(all span) bool {
	return !all.empty() && slices.ContainsFunc([]int64{all.last, all.first}, func(x int64) bool {
		l.set(l.variable, span{x, x})
		return l.body().possible == mayHold
	})
}

// maxListedTerms is the most terms of an aggregate that are bounded one by one.
const maxListedTerms = 128

func (e *encloser) aggregate(t *expr) *node {
	depth := e.innermost()
	l := e.declareRange(t, nil)
	var term func() interval.Interval
	if t.op == opCount {
		body := e.condition(t.body(), l.facts)
		term = func() interval.Interval { return body().possible.indicator() }
	} else {
		body := e.number(t.body())
		term = func() interval.Interval { return e.eval(body) }
	}
	bound := l.sum
	if t.op == opMinimum || t.op == opMaximum {
		bound = l.extreme(t.op.row().joins.row().binaryBound)
	}
	return e.add(&node{depth: depth, bound: func() interval.Interval {
		some, all, ok := l.members()
		if !ok {
			return interval.Interval{}
		}
		defer e.assign(l.variable, l.variable.value)
		return bound(some, all, func(sp span) interval.Interval {
			e.set(l.variable, sp)
			return term()
		})
	}})
}

// overVertices bounds an aggregate over all vertices by the bounds on any one term.
func (e *encloser) overVertices(t *expr) *node {
	term := e.constantSpan(0, 1)
	if t.op != opCount {
		term = e.opaque(e.number(t.body()))
	}
	if t.op == opMinimum || t.op == opMaximum {
		return term
	}
	return e.apply(opMul, e.sizes[opN], term)
}

func (o outcomes) indicator() interval.Interval {
	switch {
	case o&mayBeUndefined != 0:
		return interval.Interval{}
	case o&mayFail == 0:
		return interval.Ints(1, 1)
	case o == mayFail:
		return interval.Ints(0, 0)
	}
	return interval.Ints(0, 1)
}

func (sp span) long() bool { return !sp.empty() && uint64(sp.last-sp.first) >= maxListedTerms }

func (l *enclosedLoop) sum(some, all span, term func(span) interval.Interval) interval.Interval {
	nothing := interval.Ints(0, 0)
	if some.long() {
		terms := l.eval(l.last).Sub(l.eval(l.first)).Add(interval.Ints(1, 1)).Max(nothing)
		return terms.Mul(term(some))
	}
	total := nothing
	for x := some.first; x <= some.last; x++ {
		value := term(span{x, x})
		if !all.meets(span{x, x}) {
			value = value.Hull(nothing)
		}
		total = total.Add(value)
	}
	return total
}

// extreme returns the bound on a minimum or a maximum.
func (l *enclosedLoop) extreme(join func(x, y interval.Interval) interval.Interval) func(some, all span, term func(span) interval.Interval) interval.Interval {
	return func(some, all span, term func(span) interval.Interval) interval.Interval {
		if all.empty() {
			return interval.Interval{}
		}
		if some.long() {
			return term(some)
		}
		result := term(span{all.first, all.first})
		for x := some.first; x <= some.last; x++ {
			joined := join(result, term(span{x, x}))
			if !all.meets(span{x, x}) {
				joined = joined.Hull(result)
			}
			result = joined
		}
		return result
	}
}
