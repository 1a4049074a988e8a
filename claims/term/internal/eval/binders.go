package eval

import (
	"errors"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// loop is a compiled binder over a range, but for its body.
type loop struct {
	*tree.Expr
	slot        int
	text        string // "x in A..B"
	first, last numeric
	// work is that of one turn, without the loops inside it.
	work uint64
}

func loopOf(e *tree.Expr) *loop {
	l := &loop{Expr: e, slot: e.Slot(), text: printer.Index(e), work: e.Body().Size()}
	if over := e.Over(); over.Op == tree.FromTo {
		l.first, l.last = numberOf(e.Scope.Apply(tree.Ceil, over.Args[0])), numberOf(e.Scope.Apply(tree.Floor, over.Args[1]))
	}
	return l
}

func (l *loop) overVertices() bool { return l.first == nil }

func (l *loop) ends(s *State) (first, last int64) {
	if l.overVertices() {
		return 0, int64(s.N() - 1)
	}
	return s.whole(l.first(s), l.text), s.whole(l.last(s), l.text)
}

func (l *loop) bind(s *State, x int64) {
	s.Spend(l.work)
	if l.overVertices() {
		s.bind(l.slot, value{vertex: uint64(x)})
	} else {
		s.bind(l.slot, value{number: s.Charge(number.Int(x))})
	}
}

// each binds the values from first to last in turn, until visit returns false.
func (l *loop) each(s *State, first, last int64, visit func() bool) {
	for x := first; x <= last; x++ {
		l.bind(s, x)
		if !visit() || x == last { // x + 1 may overflow
			return
		}
	}
}

var errEmpty = errors.New("min or max over an empty range; guard it with a premise,")

func aggregate(e *tree.Expr) numeric {
	l := loopOf(e)
	var body numeric
	join, empty := MeaningOf(e.Scope.Words.Of(e.Op.Joiner())).Binary, number.Number{}
	switch e.Op {
	case tree.Sum:
		body = numberOf(e.Body())
	case tree.Count:
		body = indicatorOf(e.Body())
	case tree.Minimum, tree.Maximum:
		body, empty = numberOf(e.Body()), number.Undefined(errEmpty)
	default:
		panic(tree.Unhandled{Word: e.Word})
	}
	return func(s *State) number.Number {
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
				total = s.Charge(join(total, body(s)))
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

func quantifierOf(e *tree.Expr, at place) condition {
	q := &quantifier{loop: loopOf(e), at: at, none: lemma.Require(false, printer.Text(e))}
	q.holds = conditionOf(e.Body(), at)
	if e.Op == tree.Forall {
		q.holds, q.none = namingVariable(e, q.holds), lemma.Premise("there is some "+q.text)
	}
	q.arithmetic = !q.overVertices() && !e.Body().Reads.Any(tree.ReadsF)
	return func(s *State) lemma.Outcome {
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
	state *State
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
	case v.Op == tree.Forall:
		v.out = lemma.All(v.out, next)
	default:
		v.out = either(v.out, next)
	}
	if v.Op == tree.Forall {
		return v.out.Status != lemma.Fails
	}
	if v.out.Status == lemma.Fails {
		v.out = v.none
	}
	return v.out.Status != lemma.Holds
}
