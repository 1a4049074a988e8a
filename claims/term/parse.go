package term

// The parser is our own, because a general one reads 0.1 as a float, has no
// implication, and loses the columns of symbols pasted from a PDF.

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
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
func Parse(source string, constants []string) (t Term, err error) {
	if length := utf8.RuneCountInString(source); length > MaxLength {
		return t, fmt.Errorf("the formula has %d characters, and the limit is %d", length, MaxLength)
	}
	p := parser{source: source, names: append(Names(), constants...)}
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
	if !t.IsCondition() {
		p.fail(p.rest[0], "this is a number, not a condition; compare it with something")
	}
	return t, nil
}

type parser struct {
	source string
	names  []string
	rest   []lexeme
	depth  int
}

func (p *parser) fail(at lexeme, format string, args ...any) {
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
		p.fail(next, "expected %q", text)
	}
}

func (p *parser) apply(at lexeme, op string, args ...Term) Term {
	t := Apply(op, args...)
	if err := t.Check(); err != nil {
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

var functions = []string{"log", "sqrt", "min", "max", "floor", "ceil"}

func (p *parser) primary() Term {
	next := p.rest[0]
	if next.text == "" {
		p.fail(next, "the formula ends too early")
	}
	p.rest = p.rest[1:]
	switch text := next.text; {
	case text == "(":
		return p.enclosed(")")
	case text == "⌊":
		return p.apply(next, "floor", p.enclosed("⌋"))
	case text == "⌈":
		return p.apply(next, "ceil", p.enclosed("⌉"))
	case text == "√":
		return p.apply(next, "sqrt", p.nested(p.primary))
	case slices.Contains(functions, text):
		p.expect("(")
		var args []Term
		for more := true; more; _, more = p.accept(",") {
			args = append(args, p.nested(p.implication))
		}
		p.expect(")")
		return p.apply(next, text, args...)
	case numeral.FindString(text) == text:
		if _, err := number.Parse(text); err != nil {
			p.fail(next, "the number is past the limit of %d bits", number.MaxBits)
		}
	case !word.MatchString(text) || text == "and" || text == "or" || text == "not":
		p.fail(next, "expected a number or a name, not %q", text)
	case !slices.Contains(p.names, text):
		p.fail(next, "%w", lemma.Unknown("name", text, slices.Concat(p.names, functions)))
	}
	return Atom(next.text)
}

func (p *parser) enclosed(closing string) Term {
	t := p.nested(p.implication)
	p.expect(closing)
	return t
}

// IsName reports whether a formula can refer to a constant of this name.
func IsName(name string) bool {
	list, err := lex(name)
	return err == nil && len(list) == 2 && list[0].text == name && word.MatchString(name)
}
