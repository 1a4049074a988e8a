package syntax

// The paper's own symbols, such as r_j, λ_j, B_i and t′. A constant or a variable of the same
// name comes first, so that no formula loses its meaning to one.

import (
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// splitSubscript parts r_j into r and _j.
func splitSubscript(word string) (letter, subscript string) {
	if i := strings.IndexByte(word, '_'); i > 0 {
		return word[:i], word[i:]
	}
	return word, ""
}

// acceptSubscript moves past an underscore, which the lexer has left on the word after it.
func (p *parser) acceptSubscript() bool {
	rest, found := strings.CutPrefix(p.rest[0].text, "_")
	if !found {
		return false
	}
	texts, err := p.textsOf(rest)
	if err != nil {
		p.fail(p.rest[0], "%w", err)
	}
	p.replace(texts...)
	return true
}

// subscript reads a group in braces, or one number or name.
func (p *parser) subscript() *tree.Expr {
	if next := p.rest[0]; next.isNumeral() || p.scope.Has(next.text) {
		p.skip()
		return p.checked(next, p.scope.Atom(next.text))
	}
	return p.argument()
}

// symbol reads what starts with a word that is no name. It returns nil if that is no symbol.
func (p *parser) symbol(word lexeme) *tree.Expr {
	if symbol, known := p.Symbols[word.text]; known {
		return symbol(p.at(word))
	}
	if _, isSet := p.Sets[word.text]; isSet {
		p.fail(word, "a set is no number; write its size as in |B_i|, or a member as in j in B_i")
	}
	switch o := p.word(word.text).Op; {
	case o == tree.Log, o == tree.Ln:
		return p.logarithm(word, o)
	case o.IsChance() && p.rest[0].text == "_R":
		p.skip()
		return p.chance(word)
	case !strings.HasPrefix(p.rest[0].text, "_"):
		return nil
	}
	if o, isAggregate := aggregateOps[p.function(word.text).Op]; isAggregate {
		return p.bigOperator(word, o)
	}
	if symbol, known := p.Subscripted[word.text]; known && p.acceptSubscript() {
		return symbol(p.at(word), p.subscript())
	}
	return nil
}

// takesSubscript reports whether [parser.symbol] or [parser.set] reads one after the letter.
func (p *parser) takesSubscript(letter string) bool {
	_, isSymbol := p.Subscripted[letter]
	_, isSet := p.Sets[letter]
	o := p.function(letter).Op
	return isSymbol || isSet || o.IsChance() || slices.Contains([]tree.Op{tree.Log, tree.Sum, tree.Min, tree.Max}, o)
}

// partSubscript makes two lexemes of the next, if it is a symbol with its subscript.
func (p *parser) partSubscript() {
	next := p.rest[0].text
	letter, subscript := splitSubscript(next)
	if subscript != "" && p.scope.Atom(next).Op == tree.Unknown && p.word(next).Op == tree.Unknown && p.takesSubscript(letter) {
		p.replace(letter, subscript)
	}
}

// indexedSet is a set with the indices that it was written with.
type indexedSet struct {
	Set
	at             lexeme
	scale, without *tree.Expr
}

// set reads one of the notation's sets, if one comes next.
func (p *parser) set() (s indexedSet, ok bool) {
	p.partSubscript()
	s.at = p.rest[0]
	if s.Set, ok = p.Sets[s.at.text]; !ok || p.scope.Has(s.at.text) && !strings.HasPrefix(p.rest[1].text, "_") {
		return s, false
	}
	p.skip()
	p.asOnPaper = true
	s.scale, s.without = p.scripts(s.at, s.HasScale, s.IsSurrogate)
	return s, true
}

// scripts reads the scale of a set and the (−j) of a surrogate, in either order.
func (p *parser) scripts(at lexeme, hasScale, isSurrogate bool) (scale, without *tree.Expr) {
	for range 2 {
		if hasScale && scale == nil && p.acceptSubscript() {
			scale = p.subscript()
		}
		if isSurrogate && without == nil && p.rest[0].text == "^" {
			p.skip()
			if without = p.argument(); without.Op != tree.Neg {
				p.fail(at, "expected the position that is left out, as in ^{(-j)}")
			}
			without = without.Args[0]
		}
	}
	if hasScale && scale == nil || isSurrogate && without == nil {
		p.fail(at, `%s lacks an index; write B_i, \Type_i, \widetilde B_i^{(-j)} or \widetilde S^{(-j)}`, at.text)
	}
	return scale, without
}

// membership reads the set after "x in".
func (p *parser) membership(sign lexeme, x *tree.Expr) *tree.Expr {
	s, ok := p.set()
	if !ok {
		p.fail(p.rest[0], `outside a binder, in takes one of the sets B_i, \Type_i, \widetilde B_i^{(-j)} and \widetilde S^{(-j)}; write a range as a <= x <= b`)
	}
	has := s.Has(p.at(s.at), x, s.scale, s.without)
	if sign.text == "∉" {
		return p.apply(sign, tree.Not, has)
	}
	return has
}

// bars reads the size of a set, or an absolute value.
func (p *parser) bars(at lexeme) *tree.Expr {
	p.asOnPaper = true
	if s, ok := p.set(); ok {
		p.expect("|")
		return s.Size(p.at(s.at), s.scale, s.without)
	}
	x := p.nested(func() *tree.Expr { return p.upToBar(true, p.sum) })
	p.expect("|")
	return p.apply(at, tree.Abs, x)
}
