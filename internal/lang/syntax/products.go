package syntax

// On paper a product needs no sign, and a logarithm no parentheses. Where that leaves two
// readings, the formula is refused.

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"unicode"

	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

func (p *parser) product() *tree.Expr {
	t := p.signed()
	for {
		sign := p.rest[0]
		switch {
		case sign.text == "*" || sign.text == "/" || p.isAtMod():
			p.skip()
			t = p.apply(sign, p.word(sign.text).Op, t, p.signed())
			if p.startsFactor() && t.Op != tree.Mul {
				p.refuseFactorAfter(t)
			}
			p.asOnPaper = p.asOnPaper || t.Op == tree.Mod
		case p.startsFactor():
			p.asOnPaper = true
			t = p.apply(sign, tree.Mul, t, p.power())
		default:
			return t
		}
	}
}

func (p *parser) isAtMod() bool { return p.rest[0].text == "mod" && !p.scope.Has("mod") }

var openings = []string{"(", "{", "⌊", "⌈", "√", "#", `\frac`, `\binom`, `\sqrt`}

// startsFactor reports whether a factor follows with no sign. A numeral is none, or 1 000
// would be 0.
func (p *parser) startsFactor() bool {
	switch next := p.rest[0]; {
	case next.apart, p.isAtMod(), next.text == p.declaring, next.text == "then" && !p.scope.Has("then"):
		return false
	case next.text == "|":
		return !p.barCloses
	default:
		return next.isWord() || slices.Contains(openings, next.text)
	}
}

// refuseFactorAfter is for a/b c, which may or may not have c below the line.
func (p *parser) refuseFactorAfter(t *tree.Expr) {
	at := p.rest[0]
	a, b, c := t.Args[0], t.Args[1], p.power()
	outside := printer.Text(p.scope.Apply(tree.Mul, t, c))
	if t.Op == tree.Div {
		outside = fmt.Sprintf("(%s)·%s", printer.Text(t), printer.Within(c, tree.PowerStrength))
	}
	p.failBetween(at, outside, printer.Text(t.WithArgs(a, p.scope.Apply(tree.Mul, b, c))))
}

func (p *parser) signed() *tree.Expr {
	if sign, ok := p.accept("-"); ok {
		return p.apply(sign, tree.Neg, p.nested(p.signed))
	}
	return p.power()
}

func (p *parser) power() *tree.Expr {
	first := p.rest[0]
	t := p.primary()
	if first.isNumeral() && p.isAtNumericFraction() {
		at := p.rest[0]
		fraction := printer.Text(p.primary())
		p.failBetween(at, t.Name+"·("+fraction+")", t.Name+" + "+fraction)
	}
	if sign, ok := p.accept("^"); ok {
		t = p.raise(sign, t)
	}
	if next := p.rest[0]; next.text == "not" && p.runes[next.column-1] == '!' {
		p.fail(next, "%s", p.Advice["!"])
	}
	return t
}

func (p *parser) raise(sign lexeme, base *tree.Expr) *tree.Expr {
	var power *tree.Expr
	switch first := p.rest[0]; {
	case first.text == "{":
		power = p.argument()
	case first.isNumeral() && p.touchesLetter():
		p.skip()
		exponent, factor := p.scope.Atom(first.text), p.power()
		outside := p.scope.Apply(tree.Mul, p.scope.Apply(tree.Pow, base, exponent), factor)
		p.twoReadings(first, outside, p.scope.Apply(tree.Pow, base, p.scope.Apply(tree.Mul, exponent, factor)))
	default:
		power = p.nested(p.signed)
	}
	t := p.apply(sign, tree.Pow, base, power)
	if k := power.Value; k != nil && (errors.Is(k.Err(), p.ErrTooLarge) || math.Abs(k.Float()) > MaxExponent) {
		p.fail(sign, "the exponent is past the limit of %d", MaxExponent)
	}
	return t
}

// touchesLetter reports whether the next lexeme is digits with a name right after them, as in 2^2t.
func (p *parser) touchesLetter() bool {
	digits, after := p.rest[0], p.rest[1]
	return after.isWord() && after.column == digits.column+len(digits.text) && unicode.IsLetter(p.runes[after.column-1]) &&
		unicode.IsDigit(p.runes[digits.column-1]) && after.text != "mod"
}

// isAtNumericFraction reports whether a \frac of two numerals follows. After a numeral it may
// be the rest of a mixed number.
func (p *parser) isAtNumericFraction() bool {
	if p.rest[0].text != `\frac` {
		return false
	}
	digits := 0
	for _, l := range p.rest[1:] {
		switch {
		case l.text == "{" || l.text == "}":
		case !l.isNumeral():
			return false
		case p.runes[l.column-2] == '{':
			digits++
		default:
			digits += len(l.text)
		}
		if digits >= 2 {
			return true
		}
	}
	return false
}

// argument reads one of a LaTeX command or a script: a group in braces, or a single token.
func (p *parser) argument() *tree.Expr {
	p.asOnPaper = true
	if _, braced := p.accept("{"); braced {
		return p.enclosed("}")
	}
	if next := p.rest[0]; next.isNumeral() && len(next.text) > 1 {
		p.replace(next.text[:1], next.text[1:]) // \frac12
	}
	return p.nested(p.primary)
}

// braces reads a group that is no argument. Braces do not show in print, so they must not
// change what the formula seems to say.
func (p *parser) braces(at lexeme) *tree.Expr {
	p.asOnPaper = true
	t := p.nested(p.formula)
	p.expect("}")
	if p.isBare(t, tree.Add) || p.isBare(t, tree.Sub) {
		p.fail(at, "these braces do not show in print; write parentheses around %s, or none", printer.Text(t))
	}
	p.bracketed[t] = true
	return t
}

func (p *parser) fraction(at lexeme, o tree.Op) *tree.Expr {
	above := p.argument()
	t := p.apply(at, o, above, p.argument())
	p.bracketed[t] = true
	return t
}

// root reads what follows √ or \sqrt.
func (p *parser) root(at lexeme) *tree.Expr {
	if _, ok := p.accept("["); ok {
		degree := p.enclosed("]")
		return p.apply(at, tree.Pow, p.argument(), p.apply(at, tree.Div, p.scope.Atom("1"), degree))
	}
	if p.rest[0].text == "{" {
		return p.apply(at, tree.Sqrt, p.argument())
	}
	first := p.rest[0]
	t := p.apply(at, tree.Sqrt, p.nested(p.primary))
	if first.text != "(" {
		p.refuseOpenEnd(t.Args[0], tree.Sqrt)
	}
	return t
}

// logarithm reads what follows log or ln: a base, a power as in log^2 n, and the operand.
func (p *parser) logarithm(at lexeme, o tree.Op) *tree.Expr {
	p.asOnPaper = true
	var base, power *tree.Expr
	if o == tree.Log && p.acceptSubscript() {
		base = p.subscript()
	}
	if _, ok := p.accept("^"); ok {
		if first := p.rest[0]; !first.isNumeral() && (first.text != "{" || !p.rest[1].isNumeral()) {
			p.fail(first, "a power on %s itself must be a numeral; write %[1]s(x)^k, or %[1]s(%[1]s(x))", at.text)
		}
		power = p.subscript()
	}
	t := p.apply(at, o, p.operand(o))
	if base != nil && base.Spelling() != "2" {
		t = p.apply(at, tree.Div, t, p.apply(at, tree.Log, base))
		p.bracketed[t] = true
	}
	if power != nil {
		t = p.apply(at, tree.Pow, t, power)
	}
	return t
}

// operand reads that of a function. Without parentheses it is one factor.
func (p *parser) operand(of tree.Op) *tree.Expr {
	if _, ok := p.accept("("); ok {
		return p.enclosed(")")
	}
	if p.rest[0].text == "{" {
		return p.braced(of)
	}
	x := p.nested(p.power)
	p.refuseOpenEnd(x, of)
	// The paper writes t^2 \log t / n, with spaces, for a quotient.
	if slash := p.rest[0]; slash.text == "/" && !unicode.IsSpace(p.runes[slash.column-2]) {
		p.skip()
		p.refuseReach(slash, of, x, tree.Div, p.signed())
	}
	return x
}

// braced reads an operand in braces. Only a root shows those, so \log{n}^2 looks like \log n^2.
func (p *parser) braced(of tree.Op) *tree.Expr {
	x := p.argument()
	if sign := p.rest[0]; sign.text == "^" && of != tree.Sqrt {
		p.skip()
		p.refuseReach(sign, of, x, tree.Pow, p.raise(sign, x).Args[1])
	}
	return x
}

// refuseOpenEnd refuses a factor after an operand that has no parentheses, as in log 2n. Only
// a logarithm surely starts a new one.
func (p *parser) refuseOpenEnd(x *tree.Expr, of tree.Op) {
	next := p.rest[0]
	if word, _ := splitSubscript(next.text); p.startsFactor() && word != "log" && word != "ln" {
		p.refuseReach(next, of, x, tree.Mul, p.power())
	}
}

func (p *parser) refuseReach(at lexeme, function tree.Op, x *tree.Expr, sign tree.Op, y *tree.Expr) {
	outside := p.scope.Apply(sign, p.scope.Apply(function, x), y)
	p.twoReadings(at, outside, p.scope.Apply(function, p.scope.Apply(sign, x, y)))
}
