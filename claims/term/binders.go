package term

import (
	"errors"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
)

// loop is a compiled binder over a range, but for its body.
type loop struct {
	*expr
	text        string // "x in A..B"
	first, last numeric
	// work is that of one turn, without the loops inside it.
	work uint64
}

func (e *expr) loop() *loop {
	l := &loop{expr: e, text: e.name + " in " + e.over().String(), work: e.body().source.size()}
	if over := e.over(); over.op == opRange {
		l.first, l.last = e.scope.apply(opCeil, over.args[0]).numeric(), e.scope.apply(opFloor, over.args[1]).numeric()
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
		s.bind(len(l.scope.variables), value{vertex: uint64(x)})
	} else {
		s.bind(len(l.scope.variables), value{number: s.charge(number.Int(x))})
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

func (e *expr) aggregate() numeric {
	l := e.loop()
	var body numeric
	join, empty := e.op.row().joins.row().binary, number.Number{}
	switch e.op {
	case opSum:
		body = e.body().numeric()
	case opCount:
		body = e.body().indicator()
	case opMinimum, opMaximum:
		body, empty = e.body().numeric(), number.Undefined(errEmpty)
	default:
		panic(unhandled{e.op})
	}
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
	holds condition
	at    place
	// arithmetic is set if the body reads nothing of f.
	arithmetic bool
	// none is the outcome before any value is tried.
	none lemma.Outcome
}

// longRange is the length past which a range is decided in boxes.
const longRange = 256

func (e *expr) quantifier(at place) condition {
	q := &quantifier{loop: e.loop(), at: at, none: lemma.Require(false, e.String())}
	q.holds = e.body().condition(at)
	if e.op == opForall {
		q.holds, q.none = e.body().scope.namingLast(q.holds), lemma.Premise("there is some "+q.text)
	}
	q.arithmetic = !q.overVertices() && !e.body().reads.any(readsF)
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
	next, first := v.holds(v.state), !v.tried
	v.tried = true
	switch {
	case first, isImpossible(&v.out):
		v.out = next
	case isImpossible(&next):
	case v.op == opForall:
		v.out = lemma.All(v.out, next)
	default:
		v.out = either(v.out, next)
	}
	if v.op == opForall {
		return v.out.Status != lemma.Fails
	}
	if v.out.Status == lemma.Fails {
		v.out = v.none
	}
	return v.out.Status != lemma.Holds
}
