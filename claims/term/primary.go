package term

// The parts of a formula that bind tightest: numbers, names, calls and brackets.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

// greek are the paper's letters for some functions.
var greek = map[string]string{"ρ": "rho", "σ": "sigma", "λ": "reach", "lambda": "reach", "Σ": "sum"}

func canonical(word string) string { return cmp.Or(greek[word], word) }

func (p *parser) primary() *expr {
	p.partSubscript()
	next := p.rest[0]
	if next.text == "" {
		p.fail(next, "the formula ends too early")
	}
	p.skip()
	switch next.text {
	case "(":
		return p.enclosed(")")
	case "⌊":
		return p.apply(next, opFloor, p.enclosed("⌋"))
	case "⌈":
		return p.apply(next, opCeil, p.enclosed("⌉"))
	case "√", `\sqrt`:
		return p.root(next)
	case `\frac`:
		return p.fraction(next, opDiv)
	case `\binom`:
		return p.fraction(next, opBinom)
	case "{":
		return p.braces(next)
	case "|":
		return p.bars(next)
	case "#":
		return p.cardinality(next)
	case "[":
		p.fail(next, "square brackets belong to Pr, E and a range such as j in [t]; group with parentheses")
	}
	if !next.isNumeral() {
		return p.named(next)
	}
	if _, err := number.Parse(next.text); err != nil {
		p.fail(next, "the number is past the limit of %d bits", number.MaxBits)
	}
	return p.scope.atom(next.text)
}

// named reads what starts with a word.
func (p *parser) named(word lexeme) *expr {
	function, following := bySpelling[canonical(word.text)], p.rest[0].text
	switch text := word.text; {
	case following == "(" && (slices.Contains(Functions(), canonical(word.text)) || function.takesBudget()):
		return p.call(word, function)
	case (following == `\{` || following == "{") && (function == opMin || function == opMax):
		return p.call(word, function)
	case following == "[" && function.isChance():
		return p.chance(word)
	case p.scope.has(text) && !strings.HasPrefix(following, "_"):
		return p.scope.atom(text)
	case text == "forall" || text == "exists" || text == "let":
		return p.binder(word, function)
	case !word.isWord():
		p.fail(word, "expected a number or a name, not %q%s", text, adviceOn(text))
	}
	if t := p.symbol(word); t != nil {
		p.asOnPaper = true
		return t
	}
	if word.text == "f" && following == "^" {
		p.fail(word, "write step(v, l) or v +_f l for the l-th iterate of f")
	}
	t := p.checked(word, p.scope.atom(word.text))
	if following == "(" && len(word.text) > 1 {
		p.ofF(word)
	}
	return t
}

// ofF moves past the "(f)" of OPT(f). Any other argument is more likely a slip than a factor.
func (p *parser) ofF(name lexeme) {
	if p.peek(1).text != "f" || p.peek(2).text != ")" || p.scope.has("f") {
		p.fail(p.rest[0], "%s takes no argument; for a product, write %[1]s * (…)", name.text)
	}
	p.asOnPaper = true
	p.rest = p.rest[3:]
}

// aggregateOps gives the binder that each name stands for before "x in".
var aggregateOps = map[op]op{opSum: opSum, opCount: opCount, opMin: opMinimum, opMax: opMaximum}

var closings = map[string]string{"(": ")", "{": "}", `\{`: `\}`}

// opening moves past one of some brackets, and returns the one that closes it.
func (p *parser) opening(brackets ...string) (closing string) {
	next, ok := p.accept(brackets...)
	if !ok {
		p.expect(brackets[0])
	}
	p.asOnPaper = p.asOnPaper || next.text != "("
	return closings[next.text]
}

func (p *parser) call(at lexeme, function op) *expr {
	closing := p.opening("(", "{", `\{`)
	binds := p.peek(1).text == "in"
	if binder := aggregateOps[function]; binder == function || binder != opUnknown && binds {
		t := p.upToBar(false, func() *expr { return p.binder(at, binder) })
		p.expect(closing)
		return t
	}
	argument := func() *expr {
		return p.in(p.scope.under(function), func() *expr { return p.upToBar(false, p.formula) })
	}
	args := []*expr{argument()}
	var commas []lexeme
	for comma, more := p.accept(","); more; comma, more = p.accept(",") {
		commas, args = append(commas, comma), append(args, argument())
	}
	p.expect(closing)
	p.checkCommas(commas, function == opMin || function == opMax)
	t := p.apply(at, function, args...)
	p.isCall[t] = true
	return t
}

// in reads something one level down, in another scope.
func (p *parser) in(inside scope, read func() *expr) *expr {
	outside := p.scope
	p.scope = inside
	defer func() { p.scope = outside }()
	return p.nested(read)
}

// upToBar reads something that a | ends, or does not.
func (p *parser) upToBar(closes bool, read func() *expr) *expr {
	outside := p.barCloses
	p.barCloses = closes
	defer func() { p.barCloses = outside }()
	return read()
}

func (p *parser) chance(at lexeme) *expr {
	o := bySpelling[at.text]
	part := func() *expr { return p.in(p.scope.under(o), func() *expr { return p.upToBar(true, p.formula) }) }
	p.expect("[")
	args := []*expr{part()}
	if _, conditioned := p.accept("|"); conditioned {
		args = append(args, part())
	}
	p.expect("]")
	return p.apply(at, o, args...)
}

func (p *parser) enclosed(closing string) *expr {
	t := p.nested(func() *expr { return p.upToBar(false, p.formula) })
	p.expect(closing)
	p.bracketed[t] = true
	return t
}
