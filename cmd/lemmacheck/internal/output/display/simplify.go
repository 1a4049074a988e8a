// Package display sets a formula as the paper would: with its constants put in, and in the
// paper's symbols. Nothing that is judged depends on it.
package display

import (
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

// Read parses a formula, puts in the values of its constants, and drops what those make
// idle, such as + 0.
func Read(formula string, constants []lemma.Constant) (term.Term, error) {
	values, names := map[string]number.Number{}, []string{}
	for _, k := range constants {
		values[k.Name], names = k.Value, append(names, k.Name)
	}
	t, err := term.Parse(formula, names)
	if err != nil {
		return t, err
	}
	t, _ = simplified(t, values)
	return t, nil
}

// numeral writes a value with the operators that a formula would have.
func numeral(x number.Number) term.Term {
	text, negative := strings.CutPrefix(x.String(), "-")
	t := term.Atom(text)
	if above, below, isFraction := strings.Cut(text, "/"); isFraction {
		t = term.Apply("/", term.Atom(above), term.Atom(below))
	}
	if negative {
		return term.Apply("neg", t)
	}
	return t
}

// simplified also reports whether t has become a number by a constant. What the author wrote
// in numerals stays as it is.
func simplified(t term.Term, values map[string]number.Number) (_ term.Term, putIn bool) {
	if len(t.Args) == 0 {
		if x, isConstant := values[t.Op]; isConstant {
			return numeral(x), true
		}
		return t, false
	}
	args, fromConstant := make([]term.Term, len(t.Args)), make([]bool, len(t.Args))
	for i, arg := range t.Args {
		args[i], fromConstant[i] = simplified(arg, values)
		putIn = putIn || fromConstant[i]
	}
	t = term.Apply(t.Op, args...)
	if !putIn {
		return t, false
	}
	x, isNumber := t.Constant()
	if _, whole := x.Whole(); isNumber && whole {
		return numeral(x), true
	}
	if len(args) != 2 {
		return t, isNumber
	}
	is := func(i int, value string) bool { return fromConstant[i] && args[i].Op == value }
	switch op := t.Op; {
	case (op == "+" || op == "-") && is(1, "0"), (op == "*" || op == "/" || op == "^") && is(1, "1"):
		return args[0], isNumber && fromConstant[0]
	case op == "+" && is(0, "0"), op == "*" && is(0, "1"):
		return args[1], isNumber && fromConstant[1]
	case op == "*" && (is(0, "0") || is(1, "0")):
		return term.Atom("0"), true
	}
	return t, isNumber
}
