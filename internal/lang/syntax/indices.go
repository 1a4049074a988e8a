package syntax

// How a binder names its variable and its range: "x in A..B", or as on paper.

import (
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// index is a variable with its range.
type index struct {
	name lexeme
	over *tree.Expr
	// unsaid is set if it had no lower end, as in k < j. The range then starts at 1.
	unsaid bool
}

// binder reads "x in A..B: body", or "x = value: body" for let.
func (p *parser) binder(at lexeme, o tree.Op) *tree.Expr {
	var x index
	if o == tree.Let {
		x.name = p.variable()
		p.expect("=")
		x.over = p.before(x.name, p.sum)
	} else {
		x = p.index()
	}
	if _, _, inNumber := p.digitsAround(p.rest[0]); p.rest[0].text == "," && !inNumber {
		p.skip()
		p.asOnPaper = true
	} else {
		p.expect(":")
	}
	return p.indexed(at, o, x, p.formula)
}

// bigOperator reads a sum, a minimum or a maximum with its index below it. Its term ends at
// the next + or −.
func (p *parser) bigOperator(at lexeme, o tree.Op) *tree.Expr {
	p.asOnPaper = true
	p.acceptSubscript()
	if _, braced := p.accept("{"); !braced {
		p.fail(at, `%s needs a range, as in \sum_{i=0}^{k}; the least cost of a competitor is \OPT(f)`, at.text)
	}
	var x index
	if p.peek(1).text == "=" {
		x.name = p.variable()
		p.skip()
		first := p.enclosed("}")
		p.expect("^")
		x.over = p.apply(at, tree.FromTo, first, p.subscript())
	} else {
		x = p.index()
		p.expect("}")
	}
	t := p.indexed(at, o, x, p.product)
	if body := t.Body(); p.isBare(body, tree.Mod) && !p.isCall[body] {
		p.twoReadings(at, p.scope.Apply(tree.Mod, t.WithArgs(x.over, body.Args[0]), body.Args[1]), t)
	}
	return t
}

// cardinality reads #{x in range : condition}.
func (p *parser) cardinality(at lexeme) *tree.Expr {
	p.asOnPaper = true
	closing := p.opening(`\{`, "{")
	x := p.index()
	if _, bar := p.accept("|"); !bar {
		p.expect(":")
	}
	t := p.indexed(at, tree.Count, x, p.formula)
	p.expect(closing)
	return t
}

// bound returns a binder whose body is read with the variable in scope.
func (p *parser) bound(at lexeme, o tree.Op, name string, over *tree.Expr, body func() *tree.Expr) *tree.Expr {
	return p.checked(at, p.scope.Bind(o, name, over, p.in(p.scope.Binding(name, over), body)))
}

func (p *parser) indexed(at lexeme, o tree.Op, x index, body func() *tree.Expr) *tree.Expr {
	t := p.bound(at, o, x.name.text, x.over, body)
	if x.unsaid && !t.Body().Has(func(e *tree.Expr) bool { return takesPosition(e, t.Name) }) {
		fromZero := t.WithArgs(x.over.WithArgs(p.scope.Atom("0"), x.over.Args[1]), t.Body())
		p.failBetween(x.name, printer.Index(fromZero), printer.Index(t))
	}
	return t
}

// takesPosition reports whether e has the variable as its first argument, and as a position,
// which cannot be 0.
func takesPosition(e *tree.Expr, variable string) bool {
	takes := e.Word.Takes
	return len(takes) > 0 && takes[0].Type == tree.Position && e.Args[0].Op == tree.Variable && e.Args[0].Name == variable
}

func (p *parser) variable() lexeme {
	name := p.rest[0]
	if err := p.checkVariable(p.scope, name.text); err != nil {
		p.fail(name, "%w", err)
	}
	p.skip()
	return name
}

// before reads the range or the value of a variable, which does not take it for a factor.
func (p *parser) before(name lexeme, read func() *tree.Expr) *tree.Expr {
	outer := p.declaring
	p.declaring = name.text
	defer func() { p.declaring = outer }()
	return p.nested(func() *tree.Expr { return p.upToBar(true, read) })
}

// index reads x in A..B, x in [t], A ≤ x ≤ B or x < B.
func (p *parser) index() (x index) {
	var first *tree.Expr
	if !p.isAtVariable() {
		first = p.lowerEnd()
	}
	x.name = p.variable()
	sign, ok := p.accept("≤", "<")
	switch {
	case !ok && (sign.text == "≥" || sign.text == ">"):
		p.fail(sign, "%s needs an upper end too, as in 1 <= %[1]s <= n; %s", x.name.text, p.Advice["∞"])
	case !ok && first != nil:
		p.fail(sign, "expected the upper end of %s%s", x.name.text, sign.instead())
	case !ok:
		p.expect("in")
		x.over = p.before(x.name, func() *tree.Expr { return p.span(x.name.text) })
		return x
	}
	p.asOnPaper = true
	last := p.before(x.name, p.sum)
	if sign.text == "<" {
		last = p.apply(sign, tree.Sub, p.rounded(sign, tree.Ceil, last), p.scope.Atom("1"))
	}
	if first == nil {
		first, x.unsaid = p.scope.Atom("1"), true
	}
	x.over = p.apply(sign, tree.FromTo, first, last)
	return x
}

// isAtVariable reports whether an index starts with its variable, and not with its lower end.
func (p *parser) isAtVariable() bool {
	next := p.rest[0]
	isBelow := func(l lexeme) bool { return l.text == "≤" || l.text == "<" }
	if !next.isWord() {
		return next.text == "" || slices.Contains(keywords, next.text) || p.peek(1).text == "in"
	}
	isKnown := p.scope.Atom(next.text).Op != tree.Unknown
	return !isKnown || !isBelow(p.peek(1)) && !slices.Contains([]string{"+", "-", "*", "/", "^"}, p.peek(1).text)
}

func (p *parser) lowerEnd() *tree.Expr {
	first := p.nested(p.sum)
	sign, ok := p.accept("≤", "<")
	if !ok {
		p.fail(sign, "expected a variable with its range, as in x in 1..n or 1 <= x <= n")
	}
	if sign.text == "<" {
		return p.apply(sign, tree.Add, p.rounded(sign, tree.Floor, first), p.scope.Atom("1"))
	}
	return first
}

// rounded spares a number that is plainly whole its floor or its ceiling.
func (p *parser) rounded(at lexeme, o tree.Op, x *tree.Expr) *tree.Expr {
	if x.IsPlainlyWhole() {
		return x
	}
	return p.apply(at, o, x)
}

// span reads A..B, vertices, [t] or {A, …, B}.
func (p *parser) span(variable string) *tree.Expr {
	switch at := p.rest[0]; at.text {
	case "[":
		p.skip()
		p.asOnPaper = true
		last := p.enclosed("]")
		if last.Op == tree.N && slices.Contains([]string{"u", "v", "w"}, strings.TrimRight(variable, "′_0123456789")) {
			return p.at(at).Name(p.scope.Words.Of(tree.Vertices).Name) // the paper's letters for vertices
		}
		return p.apply(at, tree.FromTo, p.scope.Atom("1"), last)
	case `\{`, "{":
		return p.listed(at)
	}
	first := p.sum()
	if first.Op == tree.Vertices {
		return first
	}
	dots := p.rest[0]
	p.expect("..")
	return p.apply(dots, tree.FromTo, first, p.sum())
}

// listed reads {A, …, B} or {0, 1, …, B}.
func (p *parser) listed(at lexeme) *tree.Expr {
	p.asOnPaper = true
	closing := p.opening(`\{`, "{")
	first := p.sum()
	p.expect(",")
	if second := p.rest[0]; second.text != ".." {
		if !isOne(p.apply(second, tree.Sub, p.sum(), first).Value) {
			p.fail(second, "a range goes in steps of 1")
		}
		p.expect(",")
	}
	p.expect("..")
	p.expect(",")
	return p.apply(at, tree.FromTo, first, p.enclosed(closing))
}

func isOne(x tree.Value) bool {
	if x == nil {
		return false
	}
	whole, isWhole := x.Whole()
	return isWhole && whole == 1
}
