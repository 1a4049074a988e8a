package syntax

// The parts of a formula that bind tightest: numbers, names, calls and brackets.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// function returns the word that a name or a letter stands for before its arguments.
func (p *parser) function(name string) *tree.Word { return p.word(cmp.Or(p.Letters[name], name)) }

func (p *parser) primary() *tree.Expr {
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
		return p.apply(next, tree.Floor, p.enclosed("⌋"))
	case "⌈":
		return p.apply(next, tree.Ceil, p.enclosed("⌉"))
	case "√", `\sqrt`:
		return p.root(next)
	case `\frac`:
		return p.fraction(next, tree.Div)
	case `\binom`:
		return p.fraction(next, tree.Binom)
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
	if _, err := p.scope.Words.ParseNumeral(next.text); err != nil {
		p.fail(next, "the number is past the limit of %d bits", p.MaxBits)
	}
	return p.scope.Atom(next.text)
}

// named reads what starts with a word.
func (p *parser) named(word lexeme) *tree.Expr {
	function, following := p.function(word.text), p.rest[0].text
	switch text := word.text; {
	case function.Yields && p.scope.Has(text):
		return p.scope.Atom(text)
	case following == "(" && (slices.Contains(p.scope.Words.Functions(), function.Name) || function.TakesBudget):
		return p.call(word, function)
	case (following == `\{` || following == "{") && (function.Op == tree.Min || function.Op == tree.Max):
		return p.call(word, function)
	case following == "[" && function.Op.IsChance():
		return p.chance(word)
	case p.scope.Has(text) && !strings.HasPrefix(following, "_"):
		return p.scope.Atom(text)
	case text == "forall" || text == "exists" || text == "let":
		return p.binder(word, function.Op)
	case !word.isWord():
		p.fail(word, "expected a number or a name, not %q%s", text, p.adviceOn(text))
	}
	if t := p.symbol(word); t != nil {
		p.asOnPaper = true
		return t
	}
	if word.text == "f" && following == "^" {
		p.fail(word, "write step(v, l) or v +_f l for the l-th iterate of f")
	}
	t := p.checked(word, p.scope.Atom(word.text))
	if following == "(" && len(word.text) > 1 {
		p.ofF(word)
	}
	return t
}

// ofF moves past the "(f)" of OPT(f). Any other argument is more likely a slip than a factor.
func (p *parser) ofF(name lexeme) {
	if p.peek(1).text != "f" || p.peek(2).text != ")" || p.scope.Has("f") {
		p.fail(p.rest[0], "%s takes no argument; for a product, write %[1]s * (…)", name.text)
	}
	p.asOnPaper = true
	p.rest = p.rest[3:]
}

// aggregateOps gives the binder that each name stands for before "x in".
var aggregateOps = map[tree.Op]tree.Op{tree.Sum: tree.Sum, tree.Count: tree.Count, tree.Min: tree.Minimum, tree.Max: tree.Maximum}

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

func (p *parser) call(at lexeme, function *tree.Word) *tree.Expr {
	closing := p.opening("(", "{", `\{`)
	binds := p.peek(1).text == "in"
	if binder := aggregateOps[function.Op]; binder.IsBinder() && (binds || binder == function.Op) {
		t := p.upToBar(false, func() *tree.Expr { return p.binder(at, binder) })
		p.expect(closing)
		return t
	}
	argument := func() *tree.Expr {
		return p.in(p.scope.Under(function.Op), func() *tree.Expr { return p.upToBar(false, p.formula) })
	}
	args := []*tree.Expr{argument()}
	var commas []lexeme
	for comma, more := p.accept(","); more; comma, more = p.accept(",") {
		commas, args = append(commas, comma), append(args, argument())
	}
	p.expect(closing)
	p.checkCommas(commas, function.TakesMore)
	t := p.checked(at, p.scope.Call(function, args...))
	p.isCall[t] = true
	return t
}

// in reads something one level down, in another scope.
func (p *parser) in(inside tree.Scope, read func() *tree.Expr) *tree.Expr {
	outside := p.scope
	p.scope = inside
	defer func() { p.scope = outside }()
	return p.nested(read)
}

// upToBar reads something that a | ends, or does not.
func (p *parser) upToBar(closes bool, read func() *tree.Expr) *tree.Expr {
	outside := p.barCloses
	p.barCloses = closes
	defer func() { p.barCloses = outside }()
	return read()
}

func (p *parser) chance(at lexeme) *tree.Expr {
	o := p.word(at.text).Op
	part := func() *tree.Expr {
		return p.in(p.scope.Under(o), func() *tree.Expr { return p.upToBar(true, p.formula) })
	}
	p.expect("[")
	args := []*tree.Expr{part()}
	if _, conditioned := p.accept("|"); conditioned {
		args = append(args, part())
	}
	p.expect("]")
	return p.apply(at, o, args...)
}

func (p *parser) enclosed(closing string) *tree.Expr {
	t := p.nested(func() *tree.Expr { return p.upToBar(false, p.formula) })
	p.expect(closing)
	p.bracketed[t] = true
	return t
}
