package term

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/bisect"
)

// A range too long to go through is split until intervals decide each piece. Only the
// values that they leave open are tried one by one, in increasing order.

const (
	// boxWork is what one long range may take, before the rest of it is only probed.
	boxWork   = MaxWork / 2
	pieceFuel = boxWork / 4 / nodeWork
	// witnessWork is spent on values of closed pieces, to show how tight the body is.
	// More goes to them only until one shows that it is not vacuous.
	witnessWork = MaxWork / 32
)

// span is the whole numbers from first to last.
type span struct{ first, last int64 }

// split shows visit ever smaller pieces of sp in increasing order, for as long as it asks
// for a piece to be halved.
func (sp span) split(visit func(span) (halve, stop bool)) {
	earlier := func(a, b span) bool { return a.first < b.first }
	bisect.Split([]span{sp}, earlier, func(piece span) ([]span, bool) {
		halve, stop := visit(piece)
		if !halve {
			return nil, stop
		}
		middle := bisect.Middle(piece.first, piece.last)
		return []span{{piece.first, middle}, {middle + 1, piece.last}}, false
	})
}

func (v *verdict) byBoxes(first, last int64) {
	s := v.state
	e := s.encloser(v.scope)
	x := e.declare(v.name, e.constantSpan(first, last))
	body := e.condition(v.body(), nil)
	// skipped are the outcomes that do not end the quantifier.
	skipped := mayHold | mayBeVacuous
	if v.op == opExists {
		skipped = mayFail
	}
	stop, witnessed := s.work+boxWork, uint64(0)
	span{first, last}.split(func(sp span) (halve, done bool) {
		if s.work > stop || s.work > MaxWork-MaxWork/8 {
			v.probe(sp.first, last)
			return false, true
		}
		e.fuel = pieceFuel
		e.set(x, sp)
		possible := body().possible
		s.spend(nodeWork * (pieceFuel - e.fuel))
		switch closed := possible&^skipped == 0; {
		case closed && (possible&mayHold == 0 || witnessed > witnessWork && v.out.Status == lemma.Holds):
		case closed:
			before := s.work
			v.witness(sp)
			witnessed += s.work - before
		case sp.first == sp.last:
			v.bind(s, sp.first)
			return false, !v.try()
		default:
			return true, false
		}
		return false, false
	})
}

// witness tries the ends of a piece that is known not to fail.
func (v *verdict) witness(sp span) {
	for _, x := range []int64{sp.first, sp.last} {
		v.bind(v.state, x)
		if next := v.holds(v.state); next.Status == lemma.Holds {
			v.out, v.tried = lemma.All(v.out, next), true
		}
	}
}

// probe tries the ends of what is left open, and the powers of two in it with their
// neighbours.
func (v *verdict) probe(first, last int64) {
	for _, x := range bisect.Landmarks(first, last, true) {
		if v.bind(v.state, x); !v.try() {
			return
		}
	}
	const open = "only some values were tried of "
	if v.op == opForall && v.at != anywhere && v.out.Status == lemma.Holds {
		v.state.tr.Partly(open + v.text)
		return
	}
	panic(halt{v.state.tr.GiveUp("%s%s", open, v.text)})
}
