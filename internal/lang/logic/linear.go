package logic

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// A problem in linear arithmetic. Each side of a comparison is multiplied out, and each
// monomial becomes an unknown of its own. That only forgets things, so values that meet the
// problem also meet its linear form.
//
// x/y is x times the inverse of y. No formula depends on the value of x/0, so the inverse of 0
// may be taken as 0, and then that of a product is the product of the inverses.

// firstFactor is the rune of the first. It comes after all that a key has besides.
const firstFactor = 0x10000

// maxMonomials is the most that one product is multiplied out to. A larger one stays whole.
const maxMonomials = 256

// factor is what monomials are made of.
type factor struct {
	symbol string
	sort   Sort
	// inverse is the rune of its inverse, or 0 if that does not occur.
	inverse rune
}

type linearForm struct {
	*writer
	factors []factor
	// ofTerm has factors by the id of their term, and ofSum denominators by their key.
	ofTerm map[string]rune
	ofSum  map[string]namedSum
	// definitions explain the factors that stand for more than an unknown function.
	definitions []string
	// compared has the differences of the two sides of each comparison, each once.
	compared   []polynomial
	isCompared map[string]bool
	// products are the monomials of degree 2 or more that have been written.
	products []monomial
	symbols  map[monomial]string
}

type namedSum struct {
	name  rune
	value polynomial
}

func newLinearForm(w *writer) *linearForm {
	return &linearForm{
		writer: w, ofTerm: map[string]rune{}, ofSum: map[string]namedSum{},
		isCompared: map[string]bool{}, symbols: map[monomial]string{},
	}
}

func (l *linearForm) factor(x rune) *factor { return &l.factors[x-firstFactor] }

func (l *linearForm) add(f factor) rune {
	l.factors = append(l.factors, f)
	return firstFactor + rune(len(l.factors)-1)
}

// declare returns a factor that is no term of the problem.
func (l *linearForm) declare(sort Sort, about string) rune {
	symbol := fmt.Sprint("v", len(l.factors))
	fmt.Fprintf(&l.declarations, "(declare-fun %s () %s) ; %s\n", symbol, l.sortName(sort), about)
	return l.add(factor{symbol: symbol, sort: sort})
}

func (l *linearForm) expand(t *Term) polynomial {
	switch {
	case t.Op == Numeral:
		return constant(t.Value)
	case t.Op == Add:
		return l.expand(t.Args[0]).plus(l.expand(t.Args[1]))
	case t.Op == Sub:
		return l.expand(t.Args[0]).minus(l.expand(t.Args[1]))
	case t.Op == Mul:
		return l.product(t, l.expand(t.Args[0]), l.expand(t.Args[1]))
	case t.Op == Div:
		return l.product(t, l.expand(t.Args[0]), l.invert(t.Args[1]))
	case t.isProduct():
		return l.product(t, slices.Repeat([]polynomial{l.expand(t.Args[0])}, t.exponent())...)
	}
	return l.unknown(t)
}

func (l *linearForm) product(t *Term, factors ...polynomial) polynomial {
	product := single("")
	for _, factor := range factors {
		if len(product)*len(factor) > maxMonomials {
			return l.unknown(t)
		}
		product = product.times(factor)
	}
	return product
}

// invert returns one monomial with its coefficient, or 0.
func (l *linearForm) invert(t *Term) polynomial {
	if t.Op == Mul {
		return l.invert(t.Args[0]).times(l.invert(t.Args[1]))
	}
	if t.isProduct() {
		return l.product(t, slices.Repeat([]polynomial{l.invert(t.Args[0])}, t.exponent())...)
	}
	inverse := polynomial{}
	for m, coefficient := range l.asMonomial(l.expand(t)) {
		inverse = constant(new(big.Rat).Inv(coefficient))
		for _, x := range m {
			inverse = inverse.times(single(monomial(l.inverseOf(x))))
		}
	}
	return inverse
}

// asMonomial gives a sum a name, and returns that.
func (l *linearForm) asMonomial(p polynomial) polynomial {
	if len(p) <= 1 {
		return p
	}
	sum, named := l.ofSum[p.key()]
	if !named {
		sum.value = p.primitive()
		sum.name = l.declare(l.sortOf(p), "a denominator")
		l.ofSum[p.key()] = sum
		l.definitions = append(l.definitions, l.compare(Equal, single(monomial(sum.name)).minus(sum.value)))
	}
	first := p.monomials()[0]
	return single(monomial(sum.name)).scaled(new(big.Rat).Quo(p[first], sum.value[first]))
}

func (l *linearForm) inverseOf(x rune) rune {
	if l.factor(x).inverse == 0 {
		inverse := l.declare(Real, "the inverse of "+l.factor(x).symbol)
		l.factor(x).inverse, l.factor(inverse).inverse = inverse, x
	}
	return l.factor(x).inverse
}

func (l *linearForm) unknown(t *Term) polynomial {
	x, known := l.ofTerm[t.id]
	if !known {
		x = l.add(factor{symbol: l.call(t), sort: t.Sort})
		l.ofTerm[t.id] = x
		if meaning := meaningOf(t); meaning != nil {
			written := l.term(meaning)
			l.definitions = append(l.definitions, written)
		}
	}
	return single(monomial(x))
}

// meaningOf explains what other methods write with ite. It is nil for any other term.
func meaningOf(t *Term) *Term {
	switch t.Op {
	case Min:
		x, y := t.Args[0], t.Args[1]
		return All(atMost(t, x), atMost(t, y), Apply(Or, equal(t, x), equal(t, y)))
	case Max:
		x, y := t.Args[0], t.Args[1]
		return All(atMost(x, t), atMost(y, t), Apply(Or, equal(t, x), equal(t, y)))
	case Indicator:
		return All(implies(t.Args[0], equal(t, Int(1))), implies(not(t.Args[0]), equal(t, Int(0))))
	}
	return nil
}

func (l *linearForm) comparison(t *Term) string {
	return l.compare(t.Op, l.expand(t.Args[0]).minus(l.expand(t.Args[1])))
}

// compare writes the comparison of a difference with 0.
func (l *linearForm) compare(op Op, difference polynomial) string {
	difference = difference.primitive()
	sort := l.sortOf(difference)
	if l.noteCompared(difference) && sort == Real && l.isWhole(difference) {
		l.definitions = append(l.definitions, apart(l.sum(difference, Real)))
	}
	return fmt.Sprintf("(%s %s %s)", spellings[op], l.sum(difference, sort), l.numeral(new(big.Rat), sort))
}

// noteCompared reports whether the difference is new.
func (l *linearForm) noteCompared(difference polynomial) bool {
	key := difference.key()
	if difference.degree() == 0 || l.isCompared[key] {
		return false
	}
	l.isCompared[key], l.compared = true, append(l.compared, difference)
	return true
}

// isWhole reports whether each factor in p is.
func (l *linearForm) isWhole(p polynomial) bool {
	for m := range p {
		for _, x := range m {
			if l.factor(x).sort != Whole {
				return false
			}
		}
	}
	return true
}

// sortOf has no product as whole, since Z3 would spend its work on rounding those.
func (l *linearForm) sortOf(p polynomial) Sort {
	if p.degree() <= 1 && l.isWhole(p) {
		return Whole
	}
	return Real
}

// sum writes p. As Whole it must have whole coefficients.
func (l *linearForm) sum(p polynomial, sort Sort) string {
	var terms []string
	for _, m := range p.monomials() {
		coefficient := l.numeral(p[m], sort)
		if m == "" {
			terms = append(terms, coefficient)
			continue
		}
		x := l.symbol(m)
		if sort == Real && l.sortOf(single(m)) == Whole {
			x = "(to_real " + x + ")"
		}
		if p[m].Cmp(big.NewRat(1, 1)) != 0 {
			x = "(* " + coefficient + " " + x + ")"
		}
		terms = append(terms, x)
	}
	switch len(terms) {
	case 0:
		return l.numeral(new(big.Rat), sort)
	case 1:
		return terms[0]
	}
	return "(+ " + strings.Join(terms, " ") + ")"
}

// symbol declares the unknown of a monomial the first time.
func (l *linearForm) symbol(m monomial) string {
	if symbol, declared := l.symbols[m]; declared {
		return symbol
	}
	var factors []string
	for _, x := range m {
		factors = append(factors, l.factor(x).symbol)
	}
	if len(factors) == 1 {
		return factors[0]
	}
	symbol := fmt.Sprint("p", len(l.products))
	l.symbols[m], l.products = symbol, append(l.products, m)
	fmt.Fprintf(&l.declarations, "(declare-fun %s () Real) ; %s\n", symbol, strings.Join(factors, " times "))
	return symbol
}
