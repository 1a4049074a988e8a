package syntax

// The parser is our own, because a general one reads 0.1 as a float, has no
// implication, and loses the columns of symbols pasted from a PDF.

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Limits of a formula.
const (
	MaxLength   = tree.MaxLength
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

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Cause }

// printable keeps a formula on one line, with each character in its column.
func printable(source string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsPrint(c) {
			return c
		}
		return ' '
	}, source)
}

// Parsed is a formula that has been read.
type Parsed struct {
	*tree.Expr
	// IsAsOnPaper is set if it had LaTeX, or notation that takes a convention to read.
	IsAsOnPaper bool
}

// Parse reads a formula of the given kind, resolves its names in the scope, and checks its types.
func (n *Notation) Parse(source string, s tree.Scope, want tree.Type) (Parsed, error) {
	if err := checkLength(source); err != nil {
		return Parsed{}, err
	}
	p := &parser{Notation: n, source: source, runes: []rune(source), scope: s, bracketed: map[*tree.Expr]bool{}, isCall: map[*tree.Expr]bool{}}
	e, err := p.whole(want)
	return Parsed{e, p.asOnPaper}, err
}

func checkLength(formula string) error {
	if length := utf8.RuneCountInString(formula); length > MaxLength {
		return fmt.Errorf("the formula has %d characters, and the limit is %d", length, MaxLength)
	}
	return nil
}

type parser struct {
	*Notation
	source string
	runes  []rune // of the source
	scope  tree.Scope
	rest   []lexeme
	depth  int
	// bracketed has the terms that were written in brackets of their own, and isCall those
	// that were written as a function of their arguments.
	bracketed, isCall map[*tree.Expr]bool
	// declaring is the variable whose range is being read.
	declaring string
	// barCloses is set where | ends what is being read, and so does not start a factor.
	barCloses bool
	// asOnPaper is set once the source has had LaTeX, or notation that takes a convention to read.
	asOnPaper bool
}

func (p *parser) whole(want tree.Type) (t *tree.Expr, err error) {
	l := lexer{Notation: p.Notation, source: p.source, rest: p.source, column: 1}
	if err := l.all(); err != nil {
		return t, err
	}
	p.rest, p.asOnPaper = l.list, l.latex
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Error:
			t, err = nil, r
		default:
			panic(r)
		}
	}()
	t = p.sentence()
	if next := p.rest[0]; next.text == "," {
		p.fail(next, "expected an operator before the comma%s", p.adviceOn(";"))
	} else if next.text != "" {
		p.fail(next, "expected an operator before %q%s", next.text, p.adviceOn(next.text))
	}
	switch k := t.Kind; {
	case want == anyKind && k == tree.Range:
		p.fail(p.rest[0], "this is a range, not a number, a vertex or a condition")
	case want == anyKind:
	case k != want && want == tree.Condition:
		p.fail(p.rest[0], "this is %s, not a condition; compare it with something", k)
	case k != want:
		p.fail(p.rest[0], "this is %s, not %s", k, want)
	}
	return t, nil
}

// sentence reads a formula or "If P, then Q", and the stop after it.
func (p *parser) sentence() *tree.Expr {
	var t *tree.Expr
	if first := p.rest[0]; strings.EqualFold(first.text, "if") && !p.scope.Has(first.text) {
		p.skip()
		p.asOnPaper = true
		premise := p.formula()
		p.accept(",")
		p.expect("then")
		t = p.apply(first, tree.Implies, premise, p.formula())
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
		p.fail(next, "expected %q%s%s", text, next.instead(), p.adviceOn(next.text))
	}
}

func (p *parser) apply(at lexeme, o tree.Op, args ...*tree.Expr) *tree.Expr {
	return p.checked(at, p.scope.Apply(o, args...))
}

// word returns that of the vocabulary, whatever a constant or a variable may hide.
func (p *parser) word(name string) *tree.Word { return p.scope.Words.Named(name) }

func (p *parser) checked(at lexeme, e *tree.Expr) *tree.Expr {
	if err := p.CheckTop(e); err != nil {
		p.fail(at, "%w", err)
	}
	return e
}

func (p *parser) nested(read func() *tree.Expr) *tree.Expr {
	p.depth++
	if p.depth > MaxNesting {
		p.fail(p.rest[0], "nested deeper than the limit of %d", MaxNesting)
	}
	defer func() { p.depth-- }()
	return read()
}

func (p *parser) leftToRight(operand func() *tree.Expr, ops ...string) *tree.Expr {
	t := operand()
	for sign, ok := p.accept(ops...); ok; sign, ok = p.accept(ops...) {
		t = p.apply(sign, p.word(sign.text).Op, t, operand())
	}
	return t
}

// formula refuses ⇔ beside ⇒ or another ⇔, as authors differ on which binds tighter.
func (p *parser) formula() *tree.Expr {
	left := p.implication()
	sign, ok := p.accept("⇔")
	if !ok {
		return left
	}
	right := p.implication()
	iff := func(a, b *tree.Expr) *tree.Expr { return p.scope.Apply(tree.Iff, a, b) }
	a, b := left, right
	switch _, again := p.accept("⇔"); {
	case p.isBare(left, tree.Implies):
		p.twoReadings(sign, iff(a, b), p.scope.Apply(tree.Implies, a.Args[0], iff(a.Args[1], b)))
	case p.isBare(right, tree.Implies):
		p.twoReadings(sign, iff(a, b), p.scope.Apply(tree.Implies, iff(a, b.Args[0]), b.Args[1]))
	case again:
		c := p.implication()
		p.twoReadings(sign, iff(iff(a, b), c), p.scope.Apply(tree.And, iff(a, b), iff(b, c)))
	}
	return p.apply(sign, tree.Iff, left, right)
}

// isBare reports whether e is that operator, with no brackets around it.
func (p *parser) isBare(e *tree.Expr, o tree.Op) bool {
	return e.Op == o && !p.bracketed[e] && !e.IsUse()
}

func (p *parser) twoReadings(at lexeme, first, second *tree.Expr) {
	p.failBetween(at, printer.Text(first), printer.Text(second))
}

func (p *parser) failBetween(at lexeme, first, second string) {
	p.fail(at, "this has two readings, %s and %s; write the one that you mean", first, second)
}

func (p *parser) implication() *tree.Expr {
	t := p.leftToRight(func() *tree.Expr { return p.leftToRight(p.negation, "and") }, "or")
	if sign, ok := p.accept("⇒"); ok {
		return p.apply(sign, p.word(sign.text).Op, t, p.nested(p.implication))
	}
	return t
}

func (p *parser) negation() *tree.Expr {
	if sign, ok := p.accept("not"); ok {
		return p.apply(sign, p.word(sign.text).Op, p.nested(p.negation))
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
		link := p.apply(sign, p.word(sign.text).Op, left, right)
		if links > 0 {
			link = p.scope.Apply(tree.And, t, link)
		}
		t, left = link, right
	}
}

func (p *parser) sum() *tree.Expr {
	t := p.product()
	for sign, ok := p.accept("+", "-"); ok; sign, ok = p.accept("+", "-") {
		if sign.text == "+" && t.Kind == tree.Vertex && p.acceptAlongF() {
			t = p.at(sign).Call(p.AlongF, t, p.product())
			continue
		}
		next := p.product()
		whole := p.apply(sign, p.word(sign.text).Op, t, next)
		if p.isBare(next, tree.Mod) && !p.isCall[next] {
			ofSum := p.scope.Apply(tree.Mod, p.scope.Apply(whole.Op, t, next.Args[0]), next.Args[1])
			p.twoReadings(sign, ofSum, whole)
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
