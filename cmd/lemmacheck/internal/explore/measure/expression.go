// Package measure computes numbers about one function: the quantities, and anything else
// that a formula can say of f and t.
package measure

import (
	"context"
	"errors"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Expression is a number that depends on f and t.
type Expression struct {
	// Text is how it was read.
	Text string
	// Claim has the number as its left side.
	Claim lemma.Claim

	value *tree.Expr
}

// Parse reads an expression.
func Parse(source string, definitions term.Defined) (Expression, error) {
	t, err := definitions.ParseNumber(source, nil)
	if err != nil {
		return Expression{}, err
	}
	return expressionOf(t, t.String(), definitions)
}

// parseFact is Parse, but a condition stands for 1 if it holds, and else for 0.
func parseFact(source string, definitions term.Defined) (Expression, error) {
	condition, err := definitions.Parse(source, nil)
	if err != nil {
		return Parse(source, definitions)
	}
	once := term.Apply("..", term.Atom("1"), term.Atom("1"))
	return expressionOf(term.Apply("count", term.Atom("once′"), once, condition), condition.String(), definitions)
}

func expressionOf(t term.Term, text string, definitions term.Defined) (e Expression, err error) {
	e.Text = text
	// Under a name and with 0 added, a count is not cut off at the bound, and a Pr is not vacuous.
	name := term.Atom("value")
	always := term.Apply("let", name, term.Apply("+", t, term.Atom("0")), term.Apply("≤", name, term.Atom("1e300")))
	if e.Claim, err = (term.Statement{Name: e.Text, Conclusion: always, Definitions: definitions}).Claim(); err != nil {
		return e, err
	}
	if e.Claim.Domain.HasStream() {
		return e, errors.New("the expression must be a number for each f and t; put what reads R inside Pr or E")
	}
	e.value = e.Claim.Tree.Written.Over().Args[0]
	return e, nil
}

// Valuer evaluates an expression on one case after another.
type Valuer struct{ lemma.Judge }

// NewValuer takes the claim of an [Expression].
func NewValuer(ctx context.Context, c *lemma.Claim) *Valuer {
	v := new(Valuer)
	v.Begin(ctx, c)
	return v
}

// Of returns the value, or why it is undefined or out of reach.
func (v *Valuer) Of(c lemma.Case) (number.Number, error) {
	out, err := v.Try(c)
	switch {
	case err != nil:
		return number.Unknown(), err
	case out.Status != lemma.Holds:
		return number.Unknown(), errors.New(out.Why)
	}
	return out.Left, nil
}
