package term

import (
	"math"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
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

// halves splits a span at a power of two while it has several, where ⌈log x⌉ jumps.
func (sp span) halves() (lower, upper span) {
	var middle int64
	switch {
	case sp.first < 0 && sp.last >= 0:
		middle = -1
	case sp.first < 0:
		middle = sp.first + (sp.last-sp.first)/2
	default:
		lower, _ := lemma.Span{Low: uint64(sp.first), High: uint64(sp.last)}.Halves()
		middle = int64(lower.High)
	}
	return span{sp.first, middle}, span{middle + 1, sp.last}
}

func (v *verdict) byBoxes(first, last int64) {
	s := v.state
	e := s.encloser(v.outside)
	x := e.declare(v.source.variable(), e.constantSpan(first, last))
	body := e.condition(v.inside, v.source.body(), nil)
	// skipped are the outcomes that do not end the quantifier.
	skipped := mayHold | mayBeVacuous
	if v.source.Op == "exists" {
		skipped = mayFail
	}
	stop, witnessed := s.work+boxWork, uint64(0)
	for stack := []span{{first, last}}; len(stack) > 0; {
		sp := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if s.work > stop || s.work > MaxWork-MaxWork/8 {
			v.probe(sp.first, last)
			return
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
			if v.bind(s, sp.first); !v.try() {
				return
			}
		default:
			lower, upper := sp.halves()
			stack = append(stack, upper, lower)
		}
	}
}

// witness tries the ends of a piece that is known not to fail.
func (v *verdict) witness(sp span) {
	for _, x := range []int64{sp.first, sp.last} {
		v.bind(v.state, x)
		if next := v.body(v.state); next.Status == lemma.Holds {
			v.out, v.tried = lemma.All(v.out, next), true
		}
	}
}

// probe tries the ends of what is left open, and the powers of two in it with their
// neighbours.
func (v *verdict) probe(first, last int64) {
	values := []int64{first, last}
	for power := int64(1); power <= math.MaxInt64/2; power *= 2 {
		values = append(values, power-1, power, power+1)
	}
	for _, x := range values {
		if x < first || x > last {
			continue
		}
		if v.bind(v.state, x); !v.try() {
			return
		}
	}
	const open = "only some values were tried of "
	if v.source.Op == "forall" && v.at != anywhere && v.out.Status == lemma.Holds {
		v.state.tr.Partly(open + v.text)
		return
	}
	panic(halt{v.state.tr.GiveUp("%s%s", open, v.text)})
}
