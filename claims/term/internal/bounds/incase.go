package bounds

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
	"github.com/lemmacheck/lemmacheck/internal/work"
)

// Case is a formula in the middle of its evaluation on one case.
type Case struct {
	Trial     *lemma.Trial
	Allowance *work.Allowance
	// Variables has the value of each one in scope, by slot.
	Variables []number.Number
}

// Known bounds a word that reads f, if the case tells more of it than its declaration does.
type Known func(*tree.Expr) (bounds interval.Interval, ok bool)

func (c Case) encloser(words *tree.Vocabulary) *encloser {
	e := newEncloser(words, c.Trial)
	for _, x := range c.Variables {
		e.variables = append(e.variables, e.constant(x))
	}
	e.sizes[tree.T] = e.constant(number.Int(c.Trial.T))
	if !c.Trial.Branches() { // a search for every n has none
		e.sizes[tree.N] = e.constant(number.Int(c.Trial.N()))
	}
	return e
}

// SureRange returns an interval that a number lies in whatever the ordering. It is unknown if
// intervals find no bound.
func (c Case) SureRange(t *tree.Expr, known Known) number.Number {
	e := c.encloser(t.Scope.Words)
	e.known = known
	e.allow(c.Allowance, plentyOfWork)
	e.set(e.time, Span{0, int64(c.Trial.T)})
	low, high, ok := e.eval(e.number(t)).Ends()
	if !ok {
		return number.Unknown()
	}
	return number.Between(number.Rat(low), number.Rat(high))
}

// Piecewise bounds the body of a quantifier, which reads nothing of f, on one piece of its range
// after another. Each piece may take the given work.
func (c Case) Piecewise(quantifier *tree.Expr, whole Span, pieceWork uint64) func(Span) Outcomes {
	e := c.encloser(quantifier.Scope.Words)
	x := e.declare(quantifier, e.constantSpan(whole.First, whole.Last))
	body := e.condition(quantifier.Body(), nil)
	return func(piece Span) Outcomes {
		e.allow(c.Allowance, pieceWork)
		e.set(x, piece)
		return body().possible
	}
}
