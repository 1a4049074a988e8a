package term

// The paper's own symbols, such as r_j, λ_j, B_i and t′. A constant or a variable of the same
// name comes first, so that no formula loses its meaning to one.

import (
	"slices"
	"strings"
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
	texts, err := textsOf(rest)
	if err != nil {
		p.fail(p.rest[0], "%w", err)
	}
	p.replace(texts...)
	return true
}

// subscript reads a group in braces, or one number or name.
func (p *parser) subscript() *expr {
	if next := p.rest[0]; next.isNumeral() || p.scope.has(next.text) {
		p.skip()
		return p.checked(next, p.scope.atom(next.text))
	}
	return p.argument()
}

// subscripted are the functions of one position that the paper writes with a subscript.
var subscripted = map[string]op{"r": opRoot, "λ": opReach, "lambda": opReach, "i": opTopBox}

// symbol reads what starts with a word that is no name. It returns nil if that is no symbol.
func (p *parser) symbol(word lexeme) *expr {
	switch word.text {
	case "t′":
		return p.name(word, opTime)
	case "I":
		return p.apply(word, opCeil, p.apply(word, opLog, p.name(word, opT)))
	case "L":
		return p.apply(word, opCeil, p.apply(word, opLog, p.name(word, opN)))
	case "log", "ln":
		return p.logarithm(word, bySpelling[word.text])
	case "B", "Type", surrogateSet, surrogateBox:
		p.fail(word, "a set is no number; write its size as in |B_i|, or a member as in j in B_i")
	case "Pr", "E":
		if _, overR := p.accept("_R"); overR {
			return p.chance(word)
		}
	}
	if !strings.HasPrefix(p.rest[0].text, "_") {
		return nil
	}
	if o := aggregateOps[bySpelling[canonical(word.text)]]; o != opUnknown {
		return p.bigOperator(word, o)
	}
	if o, known := subscripted[word.text]; known && p.acceptSubscript() {
		return p.apply(word, o, p.subscript())
	}
	if word.text == "N" && p.acceptSubscript() {
		return p.countOfType(word, p.subscript())
	}
	return nil
}

// subscriptable are the words that [parser.symbol] and [parser.set] read a subscript after.
var subscriptable = strings.Fields("r λ lambda i N B Type log sum Σ min max Pr E")

// partSubscript makes two lexemes of the next, if it is a symbol with its subscript.
func (p *parser) partSubscript() {
	next := p.rest[0].text
	letter, subscript := splitSubscript(next)
	if subscript != "" && p.scope.atom(next).op == opUnknown && bySpelling[next] == opUnknown && slices.Contains(subscriptable, letter) {
		p.replace(letter, subscript)
	}
}

// name returns a name of the vocabulary, for a symbol that stands for it.
func (p *parser) name(at lexeme, o op) *expr {
	if p.scope.has(o.String()) {
		p.fail(at, "%s stands for %s, which is the name of a constant here; rename that", at.text, o)
	}
	return p.checked(at, p.scope.atom(o.String()))
}

// countPositions counts those among the first t that meet a condition.
func (p *parser) countPositions(at lexeme, condition func(position *expr) *expr) *expr {
	name := "j"
	for p.scope.has(name) {
		name += "′"
	}
	over := p.apply(at, opRange, p.scope.atom("1"), p.name(at, opT))
	return p.bound(at, opCount, name, over, func() *expr { return condition(p.scope.atom(name)) })
}

// countOfType is the paper's N_i.
func (p *parser) countOfType(at lexeme, i *expr) *expr {
	return p.countPositions(at, func(j *expr) *expr {
		return p.apply(at, opEqual, p.apply(at, opType, p.apply(at, opRoot, j)), i)
	})
}

// set is one of the paper's, as far as a formula can speak of it.
type set struct {
	has  func(x *expr) *expr
	size func() *expr
}

// set reads B_i, Type_i, or a surrogate box or set, if one comes next.
func (p *parser) set() (s set, ok bool) {
	p.partSubscript()
	at := p.rest[0]
	if !slices.Contains([]string{"B", "Type", surrogateSet, surrogateBox}, at.text) || p.scope.has(at.text) && !strings.HasPrefix(p.rest[1].text, "_") {
		return s, false
	}
	p.skip()
	p.asOnPaper = true
	i, without := p.scripts(at, at.text != surrogateSet, at.text == surrogateSet || at.text == surrogateBox)
	s.size = func() *expr { return p.countPositions(at, s.has) }
	switch at.text {
	case "B":
		s.has = func(k *expr) *expr { return p.apply(at, opInBox, k, i) }
	case surrogateBox:
		s.has = func(k *expr) *expr { return p.apply(at, opInSurrogateBox, k, i, without) }
	case surrogateSet:
		s.has = func(v *expr) *expr { return p.apply(at, opInSurrogateSet, v, without) }
		s.size = func() *expr { return p.apply(at, opSurrogateSize, without) }
	default:
		s.has = func(v *expr) *expr { return p.apply(at, opEqual, p.apply(at, opType, v), i) }
		s.size = func() *expr { return p.apply(at, opTypeSize, i) }
	}
	return s, true
}

// scripts reads the scale of a set and the (−j) of a surrogate, in either order.
func (p *parser) scripts(at lexeme, hasScale, isSurrogate bool) (scale, without *expr) {
	for range 2 {
		if hasScale && scale == nil && p.acceptSubscript() {
			scale = p.subscript()
		}
		if isSurrogate && without == nil && p.rest[0].text == "^" {
			p.skip()
			if without = p.argument(); without.op != opNeg {
				p.fail(at, "expected the position that is left out, as in ^{(-j)}")
			}
			without = without.args[0]
		}
	}
	if hasScale && scale == nil || isSurrogate && without == nil {
		p.fail(at, `%s lacks an index; write B_i, \Type_i, \widetilde B_i^{(-j)} or \widetilde S^{(-j)}`, at.text)
	}
	return scale, without
}

// membership reads the set after "x in".
func (p *parser) membership(sign lexeme, x *expr) *expr {
	s, ok := p.set()
	if !ok {
		p.fail(p.rest[0], `outside a binder, in takes one of the sets B_i, \Type_i, \widetilde B_i^{(-j)} and \widetilde S^{(-j)}; write a range as a <= x <= b`)
	}
	if sign.text == "∉" {
		return p.apply(sign, opNot, s.has(x))
	}
	return s.has(x)
}

// bars reads the size of a set, or an absolute value.
func (p *parser) bars(at lexeme) *expr {
	p.asOnPaper = true
	if s, ok := p.set(); ok {
		p.expect("|")
		return s.size()
	}
	x := p.nested(func() *expr { return p.upToBar(true, p.sum) })
	p.expect("|")
	return p.apply(at, opAbs, x)
}
