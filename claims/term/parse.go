package term

// The parser is our own, because a general one reads 0.1 as a float, has no
// implication, and loses the columns of symbols pasted from a PDF.

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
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
	return newParser(s, source).whole(want)
}

type parser struct {
	source string
	runes  []rune // of the source
	scope  scope
	rest   []lexeme
	depth  int
	// bracketed has the terms that were written in brackets of their own, and isCall those
	// that were written as a function of their arguments.
	bracketed, isCall map[*expr]bool
	// declaring is the variable whose range is being read.
	declaring string
	// barCloses is set where | ends what is being read, and so does not start a factor.
	barCloses bool
	// asOnPaper is set once the source has had LaTeX, or notation that takes a convention to read.
	asOnPaper bool
}

func newParser(s scope, source string) *parser {
	return &parser{source: source, runes: []rune(source), scope: s, bracketed: map[*expr]bool{}, isCall: map[*expr]bool{}}
}

func (p *parser) whole(want kind) (t *expr, err error) {
	t = new(expr)
	l := lexer{source: p.source, rest: p.source, column: 1}
	if err := l.all(); err != nil {
		return t, err
	}
	p.rest, p.asOnPaper = l.list, l.latex
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Error:
			t, err = new(expr), r
		default:
			panic(r)
		}
	}()
	t = p.sentence()
	if next := p.rest[0]; next.text == "," {
		p.fail(next, "expected an operator before the comma%s", adviceOn(";"))
	} else if next.text != "" {
		p.fail(next, "expected an operator before %q%s", next.text, adviceOn(next.text))
	}
	switch k := t.kind; {
	case k != want && want == aCondition:
		p.fail(p.rest[0], "this is %s, not a condition; compare it with something", k)
	case k != want:
		p.fail(p.rest[0], "this is %s, not %s", k, want)
	}
	return t, nil
}

// sentence reads a formula or "If P, then Q", and the stop after it.
func (p *parser) sentence() *expr {
	var t *expr
	if first := p.rest[0]; strings.EqualFold(first.text, "if") && !p.scope.has(first.text) {
		p.skip()
		p.asOnPaper = true
		premise := p.formula()
		p.accept(",")
		p.expect("then")
		t = p.apply(first, opImplies, premise, p.formula())
	} else {
		t = p.formula()
	}
	if p.peek(1).text == "" {
		p.accept(".", ",")
	}
	return t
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

func (p *parser) skip() { p.rest = p.rest[1:] }

// peek returns the lexeme k places on, or the end.
func (p *parser) peek(k int) lexeme { return p.rest[min(k, len(p.rest)-1)] }

// replace puts others in the place of the next lexeme.
func (p *parser) replace(texts ...string) {
	list := make([]lexeme, len(texts))
	for i, text := range texts {
		list[i] = lexeme{text: text, column: p.rest[0].column}
	}
	p.rest = append(list, p.rest[1:]...)
}

func (p *parser) expect(text string) {
	if next, ok := p.accept(text); !ok {
		p.fail(next, "expected %q%s%s", text, next.instead(), adviceOn(next.text))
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
	if sign, ok := p.accept("in", "∉"); ok {
		return p.membership(sign, left)
	}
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
	t := p.product()
	for sign, ok := p.accept("+", "-"); ok; sign, ok = p.accept("+", "-") {
		if sign.text == "+" && t.kind == aVertex && p.acceptAlongF() {
			t = p.apply(sign, opStep, t, p.product())
			continue
		}
		next := p.product()
		whole := p.apply(sign, bySpelling[sign.text], t, next)
		if p.isBare(next, opMod) && !p.isCall[next] {
			ofSum := Apply("mod", Apply(sign.text, t.source, next.args[0].source), next.args[1].source)
			p.twoReadings(sign, ofSum.String(), whole.String())
		}
		t = whole
	}
	return t
}

// acceptAlongF moves past the subscript of the paper's +_f.
func (p *parser) acceptAlongF() bool {
	rest, found := strings.CutPrefix(p.rest[0].text, "_f")
	switch {
	case found:
		p.replace("_" + rest)
		p.acceptSubscript()
	case p.rest[0].text == "_" && p.peek(1).text == "{" && p.peek(2).text == "f" && p.peek(3).text == "}":
		p.rest, found = p.rest[4:], true
	}
	p.asOnPaper = p.asOnPaper || found
	return found
}

// IsName reports whether a formula can refer to a constant of this name.
func IsName(name string) bool {
	list, err := lex(name)
	return err == nil && len(list) == 2 && list[0].text == name && identifier.MatchString(name)
}
