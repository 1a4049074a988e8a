package term

// On paper a product needs no sign, and a logarithm no parentheses. Where that leaves two
// readings, the formula is refused.

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"unicode"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

func (p *parser) product() *expr {
	t := p.signed()
	for {
		sign := p.rest[0]
		switch {
		case sign.text == "*" || sign.text == "/" || p.isAtMod():
			p.skip()
			t = p.apply(sign, bySpelling[sign.text], t, p.signed())
			if p.startsFactor() && t.op != opMul {
				p.refuseFactorAfter(t)
			}
			p.asOnPaper = p.asOnPaper || t.op == opMod
		case p.startsFactor():
			p.asOnPaper = true
			t = p.apply(sign, opMul, t, p.power())
		default:
			return t
		}
	}
}

func (p *parser) isAtMod() bool { return p.rest[0].text == "mod" && !p.scope.has("mod") }

var openings = []string{"(", "{", "⌊", "⌈", "√", "#", `\frac`, `\binom`, `\sqrt`}

// startsFactor reports whether a factor follows with no sign. A numeral is none, or 1 000
// would be 0.
func (p *parser) startsFactor() bool {
	switch next := p.rest[0]; {
	case next.apart, p.isAtMod(), next.text == p.declaring, next.text == "then" && !p.scope.has("then"):
		return false
	case next.text == "|":
		return !p.barCloses
	default:
		return next.isWord() || slices.Contains(openings, next.text)
	}
}

// refuseFactorAfter is for a/b c, which may or may not have c below the line.
func (p *parser) refuseFactorAfter(t *expr) {
	at := p.rest[0]
	a, b, c := t.args[0].source, t.args[1].source, p.power().source
	outside := Apply("*", t.source, c).String()
	if t.op == opDiv {
		outside = fmt.Sprintf("(%s)·%s", t, c.within(powerStrength))
	}
	p.twoReadings(at, outside, Apply(t.op.String(), a, Apply("*", b, c)).String())
}

func (p *parser) signed() *expr {
	if sign, ok := p.accept("-"); ok {
		return p.apply(sign, opNeg, p.nested(p.signed))
	}
	return p.power()
}

func (p *parser) power() *expr {
	first := p.rest[0]
	t := p.primary()
	if first.isNumeral() && p.isAtNumericFraction() {
		at, fraction := p.rest[0], p.primary()
		p.twoReadings(at, fmt.Sprintf("%s·(%s)", t, fraction), fmt.Sprintf("%s + %s", t, fraction))
	}
	if sign, ok := p.accept("^"); ok {
		t = p.raise(sign, t)
	}
	if next := p.rest[0]; next.text == "not" && p.runes[next.column-1] == '!' {
		p.fail(next, "%s", advice["!"])
	}
	return t
}

func (p *parser) raise(sign lexeme, base *expr) *expr {
	var power *expr
	switch first := p.rest[0]; {
	case first.text == "{":
		power = p.argument()
	case first.isNumeral() && p.touchesLetter():
		p.skip()
		exponent, factor := Atom(first.text), p.power().source
		outside, inside := Apply("*", Apply("^", base.source, exponent), factor), Apply("^", base.source, Apply("*", exponent, factor))
		p.twoReadings(first, outside.String(), inside.String())
	default:
		power = p.nested(p.signed)
	}
	t := p.apply(sign, opPow, base, power)
	if k := power.value; k != nil && (errors.Is(k.Err(), number.ErrTooLarge) || math.Abs(k.Float()) > MaxExponent) {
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
func (p *parser) argument() *expr {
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
func (p *parser) braces(at lexeme) *expr {
	p.asOnPaper = true
	t := p.nested(p.formula)
	p.expect("}")
	if p.isBare(t, opAdd) || p.isBare(t, opSub) {
		p.fail(at, "these braces do not show in print; write parentheses around %s, or none", t)
	}
	p.bracketed[t] = true
	return t
}

func (p *parser) fraction(at lexeme, o op) *expr {
	above := p.argument()
	t := p.apply(at, o, above, p.argument())
	p.bracketed[t] = true
	return t
}

// root reads what follows √ or \sqrt.
func (p *parser) root(at lexeme) *expr {
	if _, ok := p.accept("["); ok {
		degree := p.enclosed("]")
		return p.apply(at, opPow, p.argument(), p.apply(at, opDiv, p.scope.atom("1"), degree))
	}
	if p.rest[0].text == "{" {
		return p.apply(at, opSqrt, p.argument())
	}
	first := p.rest[0]
	t := p.apply(at, opSqrt, p.nested(p.primary))
	if first.text != "(" {
		p.refuseOpenEnd(t.args[0], opSqrt)
	}
	return t
}

// logarithm reads what follows log or ln: a base, a power as in log^2 n, and the operand.
func (p *parser) logarithm(at lexeme, o op) *expr {
	p.asOnPaper = true
	var base, power *expr
	if o == opLog && p.acceptSubscript() {
		base = p.subscript()
	}
	if _, ok := p.accept("^"); ok {
		if first := p.rest[0]; !first.isNumeral() && (first.text != "{" || !p.rest[1].isNumeral()) {
			p.fail(first, "a power on %s itself must be a numeral; write %[1]s(x)^k, or %[1]s(%[1]s(x))", o)
		}
		power = p.subscript()
	}
	t := p.apply(at, o, p.operand(o))
	if base != nil && base.source.Op != "2" {
		t = p.apply(at, opDiv, t, p.apply(at, opLog, base))
		p.bracketed[t] = true
	}
	if power != nil {
		t = p.apply(at, opPow, t, power)
	}
	return t
}

// operand reads that of a function. Without parentheses it is one factor.
func (p *parser) operand(of op) *expr {
	if _, ok := p.accept("("); ok {
		return p.enclosed(")")
	}
	if p.rest[0].text == "{" {
		return p.argument()
	}
	x := p.nested(p.power)
	p.refuseOpenEnd(x, of)
	// The paper writes t^2 \log t / n, with spaces, for a quotient.
	if slash := p.rest[0]; slash.text == "/" && !unicode.IsSpace(p.runes[slash.column-2]) {
		p.skip()
		p.refuseReach(slash, of, x, opDiv, p.signed())
	}
	return x
}

// refuseOpenEnd refuses a factor after an operand that has no parentheses, as in log 2n. Only
// a logarithm surely starts a new one.
func (p *parser) refuseOpenEnd(x *expr, of op) {
	next := p.rest[0]
	if word, _ := splitSubscript(next.text); p.startsFactor() && word != "log" && word != "ln" {
		p.refuseReach(next, of, x, opMul, p.power())
	}
}

func (p *parser) refuseReach(at lexeme, function op, x *expr, sign op, y *expr) {
	outside := Apply(sign.String(), Apply(function.String(), x.source), y.source)
	inside := Apply(function.String(), Apply(sign.String(), x.source, y.source))
	p.twoReadings(at, outside.String(), inside.String())
}
