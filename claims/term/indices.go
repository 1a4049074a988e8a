package term

// How a binder names its variable and its range: "x in A..B", or as on paper.

import (
	"slices"
	"strings"
)

// index is a variable with its range.
type index struct {
	name lexeme
	over *expr
	// unsaid is set if it had no lower end, as in k < j. The range then starts at 1.
	unsaid bool
}

// binder reads "x in A..B: body", or "x = value: body" for let.
func (p *parser) binder(at lexeme, o op) *expr {
	var x index
	if o == opLet {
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
func (p *parser) bigOperator(at lexeme, o op) *expr {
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
		x.over = p.apply(at, opRange, first, p.subscript())
	} else {
		x = p.index()
		p.expect("}")
	}
	t := p.indexed(at, o, x, p.product)
	if body := t.body(); p.isBare(body, opMod) && !p.isCall[body] {
		outside := Apply("mod", Apply(o.String(), Atom(t.name), x.over.source, body.args[0].source), body.args[1].source)
		p.twoReadings(at, outside.String(), t.String())
	}
	return t
}

// cardinality reads #{x in range : condition}.
func (p *parser) cardinality(at lexeme) *expr {
	p.asOnPaper = true
	closing := p.opening(`\{`, "{")
	x := p.index()
	if _, bar := p.accept("|"); !bar {
		p.expect(":")
	}
	t := p.indexed(at, opCount, x, p.formula)
	p.expect(closing)
	return t
}

// bound returns a binder whose body is read with the variable in scope.
func (p *parser) bound(at lexeme, o op, name string, over *expr, body func() *expr) *expr {
	return p.checked(at, p.scope.bind(o, name, over, p.in(p.scope.binding(name, over), body)))
}

func (p *parser) indexed(at lexeme, o op, x index, body func() *expr) *expr {
	t := p.bound(at, o, x.name.text, x.over, body)
	if x.unsaid && !t.body().has(func(e *expr) bool { return e.takesPosition(t.name) }) {
		last := x.over.args[1].source
		p.twoReadings(x.name, t.name+" in "+Apply("..", Atom("0"), last).String(), t.name+" in "+x.over.String())
	}
	return t
}

// takesPosition reports whether e has the variable as a position, which cannot be 0.
func (e *expr) takesPosition(variable string) bool {
	ofPosition := []op{opRoot, opReach, opOpen, opStart, opTopBox, opInBox, opInSurrogateBox, opSurrogateSize}
	return slices.Contains(ofPosition, e.op) && e.args[0].op == opVariable && e.args[0].name == variable
}

func (p *parser) variable() lexeme {
	name := p.rest[0]
	if err := p.scope.checkVariable(name.text); err != nil {
		p.fail(name, "%w", err)
	}
	p.skip()
	return name
}

// before reads the range or the value of a variable, which does not take it for a factor.
func (p *parser) before(name lexeme, read func() *expr) *expr {
	outer := p.declaring
	p.declaring = name.text
	defer func() { p.declaring = outer }()
	return p.nested(func() *expr { return p.upToBar(true, read) })
}

// index reads x in A..B, x in [t], A ≤ x ≤ B or x < B.
func (p *parser) index() (x index) {
	var first *expr
	if !p.isAtVariable() {
		first = p.lowerEnd()
	}
	x.name = p.variable()
	sign, ok := p.accept("≤", "<")
	switch {
	case !ok && (sign.text == "≥" || sign.text == ">"):
		p.fail(sign, "%s needs an upper end too, as in 1 <= %[1]s <= n; %s", x.name.text, advice["∞"])
	case !ok && first != nil:
		p.fail(sign, "expected the upper end of %s%s", x.name.text, sign.instead())
	case !ok:
		p.expect("in")
		x.over = p.before(x.name, func() *expr { return p.span(x.name.text) })
		return x
	}
	p.asOnPaper = true
	last := p.before(x.name, p.sum)
	if sign.text == "<" {
		last = p.apply(sign, opSub, p.rounded(sign, opCeil, last), p.scope.atom("1"))
	}
	if first == nil {
		first, x.unsaid = p.scope.atom("1"), true
	}
	x.over = p.apply(sign, opRange, first, last)
	return x
}

// isAtVariable reports whether an index starts with its variable, and not with its lower end.
func (p *parser) isAtVariable() bool {
	next := p.rest[0]
	isBelow := func(l lexeme) bool { return l.text == "≤" || l.text == "<" }
	if !next.isWord() {
		return next.text == "" || slices.Contains(keywords, next.text) || p.peek(1).text == "in"
	}
	isKnown := p.scope.atom(next.text).op != opUnknown
	return !isKnown || !isBelow(p.peek(1)) && !slices.Contains([]string{"+", "-", "*", "/", "^"}, p.peek(1).text)
}

func (p *parser) lowerEnd() *expr {
	first := p.nested(p.sum)
	sign, ok := p.accept("≤", "<")
	if !ok {
		p.fail(sign, "expected a variable with its range, as in x in 1..n or 1 <= x <= n")
	}
	if sign.text == "<" {
		return p.apply(sign, opAdd, p.rounded(sign, opFloor, first), p.scope.atom("1"))
	}
	return first
}

// rounded spares a number that is plainly whole its floor or its ceiling.
func (p *parser) rounded(at lexeme, o op, x *expr) *expr {
	if x.isWhole() {
		return x
	}
	return p.apply(at, o, x)
}

func (e *expr) isWhole() bool {
	switch {
	case e.value != nil:
		_, whole := e.value.Whole()
		return whole
	case e.op == opVariable:
		return e.scope.variables[e.scope.slot(e.name)].isWhole
	case e.op == opAdd, e.op == opSub, e.op == opMul:
		return e.args[0].isWhole() && e.args[1].isWhole()
	}
	return e.op == opFloor || e.op == opCeil || e.op.isName() && slices.Contains(wholeWords, e.op)
}

// span reads A..B, vertices, [t] or {A, …, B}.
func (p *parser) span(variable string) *expr {
	switch at := p.rest[0]; at.text {
	case "[":
		p.skip()
		p.asOnPaper = true
		last := p.enclosed("]")
		if last.op == opN && slices.Contains([]string{"u", "v", "w"}, strings.TrimRight(variable, "′_0123456789")) {
			return p.name(at, opVertices) // the paper's letters for vertices
		}
		return p.apply(at, opRange, p.scope.atom("1"), last)
	case `\{`, "{":
		return p.listed(at)
	}
	first := p.sum()
	if first.op == opVertices {
		return first
	}
	dots := p.rest[0]
	p.expect("..")
	return p.apply(dots, opRange, first, p.sum())
}

// listed reads {A, …, B} or {0, 1, …, B}.
func (p *parser) listed(at lexeme) *expr {
	p.asOnPaper = true
	closing := p.opening(`\{`, "{")
	first := p.sum()
	p.expect(",")
	if second := p.rest[0]; second.text != ".." {
		gap := p.apply(second, opSub, p.sum(), first).value
		if gap == nil || gap.String() != "1" {
			p.fail(second, "a range goes in steps of 1")
		}
		p.expect(",")
	}
	p.expect("..")
	p.expect(",")
	return p.apply(at, opRange, first, p.enclosed(closing))
}
