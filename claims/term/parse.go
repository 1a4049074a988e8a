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
	e, err := scope{constants: constants}.parse(source, aCondition)
	return e.source, err
}

// ParseNumber is [Parse] for an expression whose value is a number.
func ParseNumber(source string, constants []string) (Term, error) {
	e, err := scope{constants: constants}.parse(source, aNumber)
	return e.source, err
}

// parse returns an empty tree with any error.
func (s scope) parse(source string, want kind) (*expr, error) {
	if length := utf8.RuneCountInString(source); length > MaxLength {
		return new(expr), fmt.Errorf("the formula has %d characters, and the limit is %d", length, MaxLength)
	}
	return s.parseAnyLength(source, want)
}

// parseAnyLength is for what [Term.String] has written, which may be longer than its source.
func (s scope) parseAnyLength(source string, want kind) (t *expr, err error) {
	t = new(expr)
	p := parser{source: source, runes: []rune(source), scope: s, bracketed: map[*expr]bool{}}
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
	t = p.formula()
	if next := p.rest[0]; next.text != "" {
		p.fail(next, "expected an operator before %q", next.text)
	}
	switch k := t.kind; {
	case k != want && want == aCondition:
		p.fail(p.rest[0], "this is %s, not a condition; compare it with something", k)
	case k != want:
		p.fail(p.rest[0], "this is %s, not %s", k, want)
	}
	return t, nil
}

type parser struct {
	source string
	runes  []rune // of the source
	scope  scope
	rest   []lexeme
	depth  int
	// bracketed has the terms that were written in brackets of their own.
	bracketed map[*expr]bool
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

func (p *parser) apply(at lexeme, o op, args ...*expr) *expr {
	return p.checked(at, p.scope.apply(o, args...))
}

func (p *parser) checked(at lexeme, e *expr) *expr {
	if err := e.check(); err != nil {
		p.fail(at, "%w", err)
	}
	return e
}

func (p *parser) nested(read func() *expr) *expr {
	p.depth++
	if p.depth > MaxNesting {
		p.fail(p.rest[0], "nested deeper than the limit of %d", MaxNesting)
	}
	defer func() { p.depth-- }()
	return read()
}

func (p *parser) leftToRight(operand func() *expr, ops ...string) *expr {
	t := operand()
	for sign, ok := p.accept(ops...); ok; sign, ok = p.accept(ops...) {
		t = p.apply(sign, bySpelling[sign.text], t, operand())
	}
	return t
}

// formula refuses ⇔ beside ⇒ or another ⇔, as authors differ on which binds tighter.
func (p *parser) formula() *expr {
	left := p.implication()
	sign, ok := p.accept("⇔")
	if !ok {
		return left
	}
	right := p.implication()
	iff := func(a, b Term) Term { return Apply("⇔", a, b) }
	a, b := left.source, right.source
	switch _, again := p.accept("⇔"); {
	case p.isBare(left, opImplies):
		p.twoReadings(sign, iff(a, b).String(), Apply("⇒", a.Args[0], iff(a.Args[1], b)).String())
	case p.isBare(right, opImplies):
		p.twoReadings(sign, iff(a, b).String(), Apply("⇒", iff(a, b.Args[0]), b.Args[1]).String())
	case again:
		c := p.implication().source
		p.twoReadings(sign, iff(iff(a, b), c).String(), Apply("and", iff(a, b), iff(b, c)).String())
	}
	return p.apply(sign, opIff, left, right)
}

// isBare reports whether e is that operator, with no brackets around it.
func (p *parser) isBare(e *expr, o op) bool { return e.op == o && !p.bracketed[e] }

func (p *parser) twoReadings(at lexeme, first, second string) {
	p.fail(at, "this has two readings, %s and %s; write the one that you mean", first, second)
}

func (p *parser) implication() *expr {
	t := p.leftToRight(func() *expr { return p.leftToRight(p.negation, "and") }, "or")
	if sign, ok := p.accept("⇒"); ok {
		return p.apply(sign, bySpelling[sign.text], t, p.nested(p.implication))
	}
	return t
}

func (p *parser) negation() *expr {
	if sign, ok := p.accept("not"); ok {
		return p.apply(sign, bySpelling[sign.text], p.nested(p.negation))
	}
	// a ≤ b ≤ c means a ≤ b and b ≤ c.
	left := p.sum()
	t := left
	for links := 0; ; links++ {
		sign, ok := p.accept("≤", "<", "≥", ">", "=", "≠")
		if !ok {
			return t
		}
		right := p.sum()
		link := p.apply(sign, bySpelling[sign.text], left, right)
		if links > 0 {
			link = p.scope.apply(opAnd, t, link)
		}
		t, left = link, right
	}
}

func (p *parser) sum() *expr {
	return p.leftToRight(func() *expr { return p.leftToRight(p.signed, "*", "/") }, "+", "-")
}

func (p *parser) signed() *expr {
	if sign, ok := p.accept("-"); ok {
		return p.apply(sign, opNeg, p.nested(p.signed))
	}
	base := p.primary()
	sign, ok := p.accept("^")
	if !ok {
		return base
	}
	t := p.apply(sign, opPow, base, p.nested(p.signed))
	if k := t.args[1].value; k != nil && (errors.Is(k.Err(), number.ErrTooLarge) || math.Abs(k.Float()) > MaxExponent) {
		p.fail(sign, "the exponent is past the limit of %d", MaxExponent)
	}
	return t
}

// greek are the paper's letters for some functions.
var greek = map[string]string{"ρ": "rho", "σ": "sigma", "λ": "reach", "Σ": "sum"}

func (p *parser) primary() *expr {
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
		return p.apply(next, opFloor, p.enclosed("⌋"))
	case text == "⌈":
		return p.apply(next, opCeil, p.enclosed("⌉"))
	case text == "√":
		return p.apply(next, opSqrt, p.nested(p.primary))
	case following == "(" && (slices.Contains(Functions(), function) || bySpelling[function].takesBudget()):
		return p.call(next, bySpelling[function])
	case following == "[" && (text == "Pr" || text == "E"):
		return p.chance(next)
	case slices.Contains(p.scope.constants, text):
	case text == "forall" || text == "exists" || text == "let":
		return p.binder(next, bySpelling[text])
	case numeral.FindString(text) == text:
		if _, err := number.Parse(text); err != nil {
			p.fail(next, "the number is past the limit of %d bits", number.MaxBits)
		}
	case !identifier.MatchString(text) || slices.Contains(keywords, text):
		p.fail(next, "expected a number or a name, not %q", text)
	}
	return p.checked(next, p.scope.atom(next.text))
}

// aggregateOps gives the binder that each name stands for before "x in".
var aggregateOps = map[op]op{opSum: opSum, opCount: opCount, opMin: opMinimum, opMax: opMaximum}

func (p *parser) call(at lexeme, function op) *expr {
	p.expect("(")
	binds := len(p.rest) > 1 && p.rest[1].text == "in"
	if binder := aggregateOps[function]; binder == function || binder != opUnknown && binds {
		t := p.binder(at, binder)
		p.expect(")")
		return t
	}
	args := []*expr{p.in(p.scope.under(function))}
	var commas []lexeme
	for comma, more := p.accept(","); more; comma, more = p.accept(",") {
		commas, args = append(commas, comma), append(args, p.in(p.scope.under(function)))
	}
	p.expect(")")
	p.checkCommas(commas, function == opMin || function == opMax)
	return p.apply(at, function, args...)
}

// in reads a whole formula in another scope.
func (p *parser) in(inside scope) *expr {
	outside := p.scope
	p.scope = inside
	defer func() { p.scope = outside }()
	return p.nested(p.formula)
}

func (p *parser) chance(at lexeme) *expr {
	o := bySpelling[at.text]
	p.expect("[")
	args := []*expr{p.in(p.scope.under(o))}
	if _, conditioned := p.accept("|"); conditioned {
		args = append(args, p.in(p.scope.under(o)))
	}
	p.expect("]")
	return p.apply(at, o, args...)
}

// binder reads "x in A..B: body", or "x = value: body" for let.
func (p *parser) binder(at lexeme, o op) *expr {
	name := p.rest[0]
	if err := p.scope.checkVariable(name.text); err != nil {
		p.fail(name, "%w", err)
	}
	p.rest = p.rest[1:]
	var over *expr
	if o == opLet {
		p.expect("=")
		over = p.nested(p.sum)
	} else {
		p.expect("in")
		over = p.nested(p.span)
	}
	p.expect(":")
	return p.checked(at, p.scope.bind(o, name.text, over, p.in(p.scope.binding(name.text, over))))
}

func (p *parser) span() *expr {
	first := p.sum()
	if first.op == opVertices {
		return first
	}
	dots := p.rest[0]
	p.expect("..")
	return p.apply(dots, opRange, first, p.sum())
}

func (p *parser) enclosed(closing string) *expr {
	t := p.nested(p.formula)
	p.expect(closing)
	p.bracketed[t] = true
	return t
}

// IsName reports whether a formula can refer to a constant of this name.
func IsName(name string) bool {
	list, err := lex(name)
	return err == nil && len(list) == 2 && list[0].text == name && identifier.MatchString(name)
}
