// Package display sets a formula as the paper would: with its constants put in, and in the
// paper's symbols. Nothing that is judged depends on it.
package display

import (
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// WithValues puts in the values of a formula's constants, and drops what those make idle, such
// as + 0.
func WithValues(e *tree.Expr, c lemma.Claim) *tree.Expr {
	e, _ = simplified(e, c)
	return e
}

// numeral writes a value with the operators that a formula would have.
func numeral(s tree.Scope, x number.Number) *tree.Expr {
	text, negative := strings.CutPrefix(x.String(), "-")
	e := s.Atom(text)
	if above, below, isFraction := strings.Cut(text, "/"); isFraction {
		e = s.Apply(tree.Div, s.Atom(above), s.Atom(below))
	}
	if negative {
		return s.Apply(tree.Neg, e)
	}
	return e
}

// simplified also reports whether e has become a number by a constant. What the author wrote
// in numerals stays as it is.
func simplified(e *tree.Expr, c lemma.Claim) (_ *tree.Expr, putIn bool) {
	if e = e.AsWritten(); e.Op == tree.Constant {
		return numeral(e.Scope, c.Const(e.Name)), true
	}
	args, fromConstant := make([]*tree.Expr, len(e.Args)), make([]bool, len(e.Args))
	for i, arg := range e.Args {
		args[i], fromConstant[i] = simplified(arg, c)
		putIn = putIn || fromConstant[i]
	}
	if e = e.WithArgs(args...); !putIn {
		return e, false
	}
	x, isNumber := e.Value.(number.Number)
	if _, whole := x.Whole(); isNumber && whole {
		return numeral(e.Scope, x), true
	}
	is := func(i int, value string) bool {
		return fromConstant[i] && args[i].Op == tree.Numeral && args[i].Name == value
	}
	switch op := e.Op; {
	case (op == tree.Add || op == tree.Sub) && is(1, "0"), (op == tree.Mul || op == tree.Div || op == tree.Pow) && is(1, "1"):
		return args[0], isNumber && fromConstant[0]
	case op == tree.Add && is(0, "0"), op == tree.Mul && is(0, "1"):
		return args[1], isNumber && fromConstant[1]
	case op == tree.Mul && (is(0, "0") || is(1, "0")):
		return e.Scope.Atom("0"), true
	}
	return e, isNumber
}
