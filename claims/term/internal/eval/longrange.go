package eval

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/bounds"
	"github.com/lemmacheck/lemmacheck/internal/bisect"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// A range too long to go through is split until intervals decide each piece. Only the
// values that they leave open are tried one by one, in increasing order.

const (
	// boxWork is what one long range may take, before the rest of it is only probed.
	boxWork   = MaxWork / 2
	pieceWork = boxWork / 4
	// witnessWork is spent on values of closed pieces, to show how tight the body is.
	// More goes to them only until one shows that it is not vacuous.
	witnessWork = MaxWork / 32
)

func (v *verdict) byBoxes(first, last int64) {
	s, whole := v.state, bounds.Span{First: first, Last: last}
	enclose := s.inScope(v.Scope).Piecewise(v.Expr, whole, pieceWork)
	stop, witnessed := min(s.allowance.Used()+boxWork, MaxWork-MaxWork/8), uint64(0)
	whole.Split(func(sp bounds.Span) (halve, done bool) {
		if s.allowance.Used() > stop {
			v.probe(sp.First, last)
			return false, true
		}
		body := enclose(sp)
		s.Spend(0)
		switch closed := v.isClosedBy(body); {
		case closed && (!body.MayHold() || witnessed > witnessWork && v.out.Status == lemma.Holds):
		case closed:
			before := s.allowance.Used()
			v.witness(sp)
			witnessed += s.allowance.Used() - before
		case sp.First == sp.Last:
			v.bind(s, sp.First)
			return false, !v.try()
		default:
			return true, false
		}
		return false, false
	})
}

// isClosedBy reports whether no value of a piece can end the quantifier.
func (v *verdict) isClosedBy(body bounds.Outcomes) bool {
	if v.Op == tree.Exists {
		return body.SurelyFails()
	}
	return body.IsSurelyTrue()
}

// witness tries the ends of a piece that is known not to fail.
func (v *verdict) witness(sp bounds.Span) {
	for _, x := range []int64{sp.First, sp.Last} {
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
	if v.Op == tree.Forall && v.at != anywhere && v.out.Status == lemma.Holds {
		v.state.Trial.Partly(open + v.text)
		return
	}
	panic(halt{v.state.Trial.GiveUp("%s%s", open, v.text)})
}
