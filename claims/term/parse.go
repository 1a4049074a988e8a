package term

// The parser is our own, because a general one reads 0.1 as a float, has no
// implication, and loses the columns of symbols pasted from a PDF.

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

// Limits of a formula.
const (
	MaxLength   = 2000 // characters
	MaxNesting  = 50
	MaxExponent = 1000
)

// Error is a mistake at a column, counted in characters from 1.
type Error struct {
	Source string
	Column int
	Cause  error
}

func (e *Error) Error() string {
	return fmt.Sprintf("column %d: %v\n  %s\n  %s^", e.Column, e.Cause, printable(e.Source), strings.Repeat(" ", e.Column-1))
}

// printable keeps a formula on one line, with each character in its column.
func printable(source string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsPrint(c) {
			return c
		}
		return ' '
	}, source)
}

// Parse reads a condition that may use the given constants.
func Parse(source string, constants []string) (Term, error) {
	return parse(source, constants, aCondition)
}

// ParseNumber is [Parse] for an expression whose value is a number.
func ParseNumber(source string, constants []string) (Term, error) {
	return parse(source, constants, aNumber)
}

func parse(source string, constants []string, want kind) (t Term, err error) {
	if length := utf8.RuneCountInString(source); length > MaxLength {
		return t, fmt.Errorf("the formula has %d characters, and the limit is %d", length, MaxLength)
	}
	p := parser{source: source, scope: scope{constants: constants}}
	if p.rest, err = lex(source); err != nil {
		return t, err
	}
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Error:
			err = r
		default:
			panic(r)
		}
	}()
	t = p.implication()
	if next := p.rest[0]; next.text != "" {
		p.fail(next, "expected an operator before %q", next.text)
	}
	switch k := p.scope.kindOf(t); {
	case k != want && want == aCondition:
		p.fail(p.rest[0], "this is %s, not a condition; compare it with something", k)
	case k != want:
		p.fail(p.rest[0], "this is %s, not %s", k, want)
	}
	return t, nil
}

type parser struct {
	source string
	scope  scope
	rest   []lexeme
	depth  int
}

func (p *parser) fail(at lexeme, format string, args ...any) {
	if _, _, tight := p.digitsAround(at); tight {
		panic(&Error{p.source, at.column, errors.New(aboutCommas)})
	}
	panic(&Error{p.source, at.column, fmt.Errorf(format, args...)})
}

func (p *parser) accept(texts ...string) (lexeme, bool) {
	next := p.rest[0]
	if !slices.Contains(texts, next.text) {
		return next, false
	}
	p.rest = p.rest[1:]
	return next, true
}

func (p *parser) expect(text string) {
	if next, ok := p.accept(text); !ok {
		p.fail(next, "expected %q%s", text, next.instead())
	}
}

func (p *parser) apply(at lexeme, op string, args ...Term) Term {
	t := Apply(op, args...)
	if err := p.scope.check(t); err != nil {
		p.fail(at, "%w", err)
	}
	return t
}

func (p *parser) nested(read func() Term) Term {
	p.depth++
	if p.depth > MaxNesting {
		p.fail(p.rest[0], "nested deeper than the limit of %d", MaxNesting)
	}
	defer func() { p.depth-- }()
	return read()
}

func (p *parser) leftToRight(operand func() Term, ops ...string) Term {
	t := operand()
	for op, ok := p.accept(ops...); ok; op, ok = p.accept(ops...) {
		t = p.apply(op, op.text, t, operand())
	}
	return t
}

func (p *parser) implication() Term {
	t := p.leftToRight(func() Term { return p.leftToRight(p.negation, "and") }, "or")
	if op, ok := p.accept("⇒"); ok {
		return p.apply(op, op.text, t, p.nested(p.implication))
	}
	return t
}

func (p *parser) negation() Term {
	if op, ok := p.accept("not"); ok {
		return p.apply(op, op.text, p.nested(p.negation))
	}
	// a ≤ b ≤ c means a ≤ b and b ≤ c.
	left := p.sum()
	t := left
	for links := 0; ; links++ {
		op, ok := p.accept("≤", "<", "≥", ">", "=", "≠")
		if !ok {
			return t
		}
		right := p.sum()
		link := p.apply(op, op.text, left, right)
		if links > 0 {
			link = Apply("and", t, link)
		}
		t, left = link, right
	}
}

func (p *parser) sum() Term {
	return p.leftToRight(func() Term { return p.leftToRight(p.signed, "*", "/") }, "+", "-")
}

func (p *parser) signed() Term {
	if op, ok := p.accept("-"); ok {
		return p.apply(op, "neg", p.nested(p.signed))
	}
	base := p.primary()
	op, ok := p.accept("^")
	if !ok {
		return base
	}
	t := p.apply(op, "^", base, p.nested(p.signed))
	if k, constant := t.Args[1].Constant(); constant && (errors.Is(k.Err(), number.ErrTooLarge) || math.Abs(k.Float()) > MaxExponent) {
		p.fail(op, "the exponent is past the limit of %d", MaxExponent)
	}
	return t
}

// greek are the paper's letters for some functions.
var greek = map[string]string{"ρ": "rho", "σ": "sigma", "λ": "reach", "Σ": "sum"}

func (p *parser) primary() Term {
	next := p.rest[0]
	if next.text == "" {
		p.fail(next, "the formula ends too early")
	}
	p.rest = p.rest[1:]
	function, following := cmp.Or(greek[next.text], next.text), p.rest[0].text
	switch text := next.text; {
	case text == "(":
		return p.enclosed(")")
	case text == "⌊":
		return p.apply(next, "floor", p.enclosed("⌋"))
	case text == "⌈":
		return p.apply(next, "ceil", p.enclosed("⌉"))
	case text == "√":
		return p.apply(next, "sqrt", p.nested(p.primary))
	case following == "(" && slices.Contains(Functions(), function):
		return p.call(next, function)
	case following == "[" && (text == "Pr" || text == "E"):
		return p.chance(next)
	case slices.Contains(p.scope.constants, text):
	case text == "forall" || text == "exists" || text == "let":
		return p.binder(next, text)
	case numeral.FindString(text) == text:
		if _, err := number.Parse(text); err != nil {
			p.fail(next, "the number is past the limit of %d bits", number.MaxBits)
		}
	case !identifier.MatchString(text) || slices.Contains(keywords, text):
		p.fail(next, "expected a number or a name, not %q", text)
	}
	return p.apply(next, next.text)
}

// aggregateOps gives the binder that each name stands for before "x in".
var aggregateOps = map[string]string{"sum": "sum", "count": "count", "min": "minimum", "max": "maximum"}

func (p *parser) call(at lexeme, function string) Term {
	p.expect("(")
	binds := len(p.rest) > 1 && p.rest[1].text == "in"
	if op := aggregateOps[function]; op == function || op != "" && binds {
		t := p.binder(at, op)
		p.expect(")")
		return t
	}
	args := []Term{p.in(p.scope.under(function))}
	var commas []lexeme
	for comma, more := p.accept(","); more; comma, more = p.accept(",") {
		commas, args = append(commas, comma), append(args, p.in(p.scope.under(function)))
	}
	p.expect(")")
	p.checkCommas(commas, function == "min" || function == "max")
	return p.apply(at, function, args...)
}

// in reads a whole formula in another scope.
func (p *parser) in(inside scope) Term {
	outside := p.scope
	p.scope = inside
	defer func() { p.scope = outside }()
	return p.nested(p.implication)
}

func (p *parser) chance(at lexeme) Term {
	p.expect("[")
	args := []Term{p.in(p.scope.under(at.text))}
	if _, conditioned := p.accept("|"); conditioned {
		args = append(args, p.in(p.scope.under(at.text)))
	}
	p.expect("]")
	return p.apply(at, at.text, args...)
}

// binder reads "x in A..B: body", or "x = value: body" for let.
func (p *parser) binder(at lexeme, op string) Term {
	name := p.rest[0]
	if err := p.scope.checkVariable(name.text); err != nil {
		p.fail(name, "%w", err)
	}
	p.rest = p.rest[1:]
	var over Term
	if op == "let" {
		p.expect("=")
		over = p.nested(p.sum)
	} else {
		p.expect("in")
		over = p.nested(p.span)
	}
	p.expect(":")
	return p.apply(at, op, Atom(name.text), over, p.in(p.scope.binding(name.text, over)))
}

func (p *parser) span() Term {
	first := p.sum()
	if p.scope.means(first, allVertices) {
		return first
	}
	dots := p.rest[0]
	p.expect("..")
	return p.apply(dots, "..", first, p.sum())
}

func (p *parser) enclosed(closing string) Term {
	t := p.nested(p.implication)
	p.expect(closing)
	return t
}

// IsName reports whether a formula can refer to a constant of this name.
func IsName(name string) bool {
	list, err := lex(name)
	return err == nil && len(list) == 2 && list[0].text == name && identifier.MatchString(name)
}
