package bounds

import (
	"math"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// enclosedLoop is a binder over a range whose ends depend on the box.
type enclosedLoop struct {
	*encloser
	first, last, variable *node
	facts                 []fact
	body                  func() enclosed
}

// declareRange adds the variable of a binder.
func (e *encloser) declareRange(t *tree.Expr, facts []fact) *enclosedLoop {
	from, to := e.number(t.Over().Args[0]), e.number(t.Over().Args[1])
	l := &enclosedLoop{encloser: e, first: e.apply(tree.Ceil, from), last: e.apply(tree.Floor, to)}
	l.variable = e.declare(t, e.hull(l.first, l.last))
	l.facts = append(slices.Clip(facts), fact{from, l.variable}, fact{l.variable, to})
	return l
}

func (e *encloser) loop(t *tree.Expr, facts []fact) *enclosedLoop {
	l := e.declareRange(t, facts)
	l.body = e.condition(t.Body(), l.facts)
	return l
}

// members returns the values that are in the range for some case of the box, and
// those that are for all.
func (l *enclosedLoop) members() (some, all Span, ok bool) {
	var firstOK, lastOK bool
	some.First, all.First, firstOK = l.eval(l.first).Whole()
	all.Last, some.Last, lastOK = l.eval(l.last).Whole()
	return some, all, firstOK && lastOK && some.Last < math.MaxInt64
}

// split is [Span.Split], with what the body may be on each piece.
func (l *enclosedLoop) split(whole Span, visit func(sp Span, body enclosed) (split, stop bool)) {
	if whole.empty() {
		return
	}
	defer l.assign(l.variable, l.variable.value)
	whole.Split(func(sp Span) (split, stop bool) {
		l.set(l.variable, sp)
		if !l.pay() {
			return visit(sp, only(anything))
		}
		return visit(sp, l.body())
	})
}

func (l *enclosedLoop) forall() enclosed {
	some, all, ok := l.members()
	if !ok {
		return only(anything)
	}
	result := only(mayBeVacuous)
	l.split(some, func(sp Span, body enclosed) (split, stop bool) {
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
		case sp.First < sp.Last && l.hasWorkLeft():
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
	l.split(some, func(sp Span, body enclosed) (split, stop bool) {
		switch {
		case body.possible == mayFail:
			return false, false
		case body.possible == mayHold && sp.meets(all):
			result = body
			return false, true
		case sp == some && body.possible&mayBeUndefined == 0 && l.holdsAtAnEnd(all):
			result = only(mayHold)
			return false, true
		case sp.First < sp.Last && l.hasWorkLeft():
			return true, false
		}
		open++
		if body.possible&mayBeUndefined != 0 || open > maxOpenValues || !l.hasWorkLeft() {
			result = only(anything)
			return false, true
		}
		result.possible |= mayBeTrue
		return false, false
	})
	return result
}

// holdsAtAnEnd tries the likeliest witnesses, before the range is split.
func (l *enclosedLoop) holdsAtAnEnd(all Span) bool {
	return !all.empty() && slices.ContainsFunc([]int64{all.Last, all.First}, func(x int64) bool {
		l.set(l.variable, Span{x, x})
		return l.body().possible == mayHold
	})
}

// maxListedTerms is the most terms of an aggregate that are bounded one by one.
const maxListedTerms = 128

func (e *encloser) aggregate(t *tree.Expr) *node {
	depth := e.innermost()
	l := e.declareRange(t, nil)
	var term func() interval.Interval
	if t.Op == tree.Count {
		body := e.condition(t.Body(), l.facts)
		term = func() interval.Interval { return body().possible.indicator() }
	} else {
		body := e.number(t.Body())
		term = func() interval.Interval { return e.eval(body) }
	}
	bound := l.sum
	if t.Op == tree.Minimum || t.Op == tree.Maximum {
		bound = l.extreme(ruleOf(e.words.Of(t.Op.Joiner())).Binary)
	}
	return e.add(&node{depth: depth, bound: func() interval.Interval {
		some, all, ok := l.members()
		if !ok {
			return interval.Interval{}
		}
		defer e.assign(l.variable, l.variable.value)
		return bound(some, all, func(sp Span) interval.Interval {
			e.set(l.variable, sp)
			return term()
		})
	}})
}

// overVertices bounds an aggregate over all vertices by the bounds on any one term.
func (e *encloser) overVertices(t *tree.Expr) *node {
	e.bind(t, e.unknown())
	term := e.constantSpan(0, 1)
	if t.Op != tree.Count {
		term = e.opaque(e.number(t.Body()))
	}
	if t.Op == tree.Minimum || t.Op == tree.Maximum {
		return term
	}
	return e.apply(tree.Mul, e.sizes[tree.N], term)
}

func (o Outcomes) indicator() interval.Interval {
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

func (l *enclosedLoop) sum(some, all Span, term func(Span) interval.Interval) interval.Interval {
	nothing := interval.Ints(0, 0)
	if some.long() {
		terms := l.eval(l.last).Sub(l.eval(l.first)).Add(interval.Ints(1, 1)).Max(nothing)
		return terms.Mul(term(some))
	}
	total := nothing
	for x := some.First; x <= some.Last; x++ {
		value := term(Span{x, x})
		if !all.meets(Span{x, x}) {
			value = value.Hull(nothing)
		}
		total = total.Add(value)
	}
	return total
}

// extreme returns the bound on a minimum or a maximum.
func (l *enclosedLoop) extreme(join func(x, y interval.Interval) interval.Interval) func(some, all Span, term func(Span) interval.Interval) interval.Interval {
	return func(some, all Span, term func(Span) interval.Interval) interval.Interval {
		if all.empty() {
			return interval.Interval{}
		}
		if some.long() {
			return term(some)
		}
		result := term(Span{all.First, all.First})
		for x := some.First; x <= some.Last; x++ {
			joined := join(result, term(Span{x, x}))
			if !all.meets(Span{x, x}) {
				joined = joined.Hull(result)
			}
			result = joined
		}
		return result
	}
}
