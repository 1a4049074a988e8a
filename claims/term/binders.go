package term

import (
	"errors"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// loop is a compiled binder over a range, but for its body.
type loop struct {
	outside, inside scope
	text            string // "x in A..B"
	first, last     numeric
	// work is that of one turn, without the loops inside it.
	work uint64
}

func (sc scope) loop(t Term) *loop {
	l := &loop{outside: sc, inside: sc.binding(t.variable(), t.over()), text: t.variable() + " in " + t.over().String(), work: t.body().size()}
	if over := t.over(); !over.isAtom() {
		l.first, l.last = sc.numeric(Apply("ceil", over.Args[0])), sc.numeric(Apply("floor", over.Args[1]))
	}
	return l
}

func (l *loop) overVertices() bool { return l.first == nil }

func (l *loop) ends(s *state) (first, last int64) {
	if l.overVertices() {
		return 0, int64(s.N() - 1)
	}
	return s.whole(l.first(s), l.text), s.whole(l.last(s), l.text)
}

func (l *loop) bind(s *state, x int64) {
	s.spend(l.work)
	if l.overVertices() {
		s.bind(len(l.outside.variables), value{vertex: uint64(x)})
	} else {
		s.bind(len(l.outside.variables), value{number: s.charge(number.Int(x))})
	}
}

// each binds the values from first to last in turn, until visit returns false.
func (l *loop) each(s *state, first, last int64, visit func() bool) {
	for x := first; x <= last; x++ {
		l.bind(s, x)
		if !visit() || x == last { // x + 1 may overflow
			return
		}
	}
}

var errEmpty = errors.New("min or max over an empty range; guard it with a premise,")

func (sc scope) aggregate(t Term) numeric {
	l := sc.loop(t)
	term, join, empty := l.inside.numeric, number.Number.Add, number.Number{}
	switch t.Op {
	case "count":
		term = l.inside.indicator
	case "minimum":
		join, empty = number.Number.Min, number.Undefined(errEmpty)
	case "maximum":
		join, empty = number.Number.Max, number.Undefined(errEmpty)
	}
	body := term(t.body())
	return func(s *state) number.Number {
		first, last := l.ends(s)
		if first > last {
			return empty
		}
		if uint64(last-first) > MaxWork/l.work {
			s.giveUp()
		}
		l.bind(s, first)
		total := body(s)
		if first < last {
			l.each(s, first+1, last, func() bool {
				total = s.charge(join(total, body(s)))
				return true
			})
		}
		return total
	}
}

// quantifier is a compiled forall or exists.
type quantifier struct {
	*loop
	source Term
	body   condition
	at     place
	// arithmetic is set if the body reads nothing of f.
	arithmetic bool
	// none is the outcome before any value is tried.
	none lemma.Outcome
}

// longRange is the length past which a range is decided in boxes.
const longRange = 256

func (sc scope) quantifier(t Term, at place) condition {
	q := &quantifier{loop: sc.loop(t), source: t, at: at, none: lemma.Require(false, t.String())}
	q.body = q.inside.condition(t.body(), at)
	if t.Op == "forall" {
		q.body, q.none = q.inside.namingLast(q.body), lemma.Premise("there is some "+q.text)
	}
	q.arithmetic = !q.overVertices() && !q.inside.reads(t.body()).any(readsF)
	return func(s *state) lemma.Outcome {
		first, last := q.ends(s)
		sofar := verdict{quantifier: q, state: s, out: q.none}
		if q.arithmetic && first < last && uint64(last-first) > longRange {
			sofar.byBoxes(first, last)
		} else {
			q.each(s, first, last, sofar.try)
		}
		return sofar.out
	}
}

// verdict is what the values tried so far say of a quantifier.
type verdict struct {
	*quantifier
	state *state
	out   lemma.Outcome
	tried bool
}

// try judges the body at the current value, and reports whether the quantifier is
// still open. A value at which a condition cannot happen is passed over.
func (v *verdict) try() (open bool) {
	next, first := v.body(v.state), !v.tried
	v.tried = true
	switch {
	case first, isImpossible(&v.out):
		v.out = next
	case isImpossible(&next):
	case v.source.Op == "forall":
		v.out = lemma.All(v.out, next)
	default:
		v.out = either(v.out, next)
	}
	if v.source.Op == "forall" {
		return v.out.Status != lemma.Fails
	}
	if v.out.Status == lemma.Fails {
		v.out = v.none
	}
	return v.out.Status != lemma.Holds
}
