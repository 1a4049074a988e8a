package logic

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// writer writes terms in SMT-LIB, and declares their unknowns as it meets them.
type writer struct {
	method       Method
	declarations strings.Builder
	symbols      map[string]string
	apart        map[string]bool
	bound        []*Term
	linear       *linearForm
}

// sortName has vertices and orderings as numbers, which are only ever tested for equality.
// Under a quantifier that would claim that there are infinitely many.
func (w *writer) sortName(s Sort) string {
	switch {
	case s == Truth:
		return "Bool"
	case s == Whole && w.method != Fractional:
		return "Int"
	case s == Vertex && w.method == Quantified:
		return "Vertex"
	case s == Ordering && w.method == Quantified:
		return "Ordering"
	}
	return "Real"
}

var spellings = map[Op]string{
	Not: "not", And: "and", Or: "or", Implies: "=>",
	LessEq: "<=", Less: "<", Equal: "=", GreaterEq: ">=", Greater: ">", NotEqual: "distinct",
	Add: "+", Sub: "-", Mul: "*", Div: "/",
}

func (w *writer) terms(list []*Term) (written []string) {
	for _, t := range list {
		written = append(written, w.term(t))
	}
	return written
}

func (w *writer) term(t *Term) string {
	switch {
	case t == True:
		return "true"
	case t.Op == Numeral:
		return w.numeral(t.Value, t.Sort)
	case t.Op == Variable:
		return fmt.Sprint("x", slices.Index(w.bound, t))
	case w.method == Linear && t.Op.IsComparison() && t.Args[0].Sort.isNumber():
		return w.linear.comparison(t)
	case w.method == Quantified && t.isNonlinear():
		return w.call(t)
	case t.Op == Indicator:
		return fmt.Sprintf("(ite %s %s %s)", w.term(t.Args[0]), w.term(Int(1)), w.term(Int(0)))
	case t.Op == Min:
		return fmt.Sprintf("(let ((a %s) (b %s)) (ite (<= a b) a b))", w.as(t.Sort, t.Args[0]), w.as(t.Sort, t.Args[1]))
	case t.Op == Max:
		return fmt.Sprintf("(let ((a %s) (b %s)) (ite (>= a b) a b))", w.as(t.Sort, t.Args[0]), w.as(t.Sort, t.Args[1]))
	case t.isProduct():
		return fmt.Sprintf("(let ((a %s)) (* 1.0%s))", w.as(Real, t.Args[0]), strings.Repeat(" a", t.exponent()))
	case t.Op.isQuantifier() && w.method == Quantified:
		return w.quantifier(t)
	case spellings[t.Op] == "", t.isQuotient():
		return w.call(t)
	}
	sort := max(t.Sort, t.Args[0].Sort, t.Args[len(t.Args)-1].Sort)
	if w.method == Fractional && t.Op.IsComparison() && sort == Whole {
		w.keepApart(t.Args[0], t.Args[1])
	}
	text := "(" + spellings[t.Op]
	for _, arg := range t.Args {
		text += " " + w.as(sort, arg)
	}
	return text + ")"
}

// keepApart says what is left of being whole: two numbers that differ do so by 1 or more.
func (w *writer) keepApart(x, y *Term) {
	if difference := minus(x, y); !w.apart[difference.id] {
		w.apart[difference.id] = true
		text := apart(w.term(difference))
		fmt.Fprintf(&w.declarations, "(assert %s)\n", text)
	}
}

func apart(difference string) string {
	return fmt.Sprintf("(let ((d %s)) (or (<= d (- 1.0)) (= d 0.0) (>= d 1.0)))", difference)
}

// maxProduct is the largest exponent that is written as a product.
const maxProduct = 4

func (t *Term) isProduct() bool {
	if t.Op != Pow || t.Args[1].Op != Numeral {
		return false
	}
	k := t.Args[1].Value
	return k.IsInt() && k.Sign() > 0 && k.Cmp(big.NewRat(maxProduct, 1)) <= 0
}

// exponent is that of a term that isProduct.
func (t *Term) exponent() int { return int(t.Args[1].Value.Num().Int64()) }

func (t *Term) isNonlinear() bool {
	return t.isProduct() || t.Op == Mul && t.Args[0].Op != Numeral && t.Args[1].Op != Numeral
}

// isQuotient reports whether t divides by something that may be 0.
func (t *Term) isQuotient() bool { return t.Op == Div && (t.Args[1].Op != Numeral || t.Args[1].is(0)) }

// as writes t where the given sort is wanted.
func (w *writer) as(sort Sort, t *Term) string {
	switch {
	case t.Sort != Whole || sort == Whole || w.method == Fractional:
		return w.term(t)
	case t.Op == Numeral:
		return w.numeral(t.Value, Real)
	}
	return "(to_real " + w.term(t) + ")"
}

func (w *writer) numeral(x *big.Rat, sort Sort) string {
	switch {
	case x.Sign() < 0:
		return "(- " + w.numeral(new(big.Rat).Neg(x), sort) + ")"
	case w.sortName(sort) == "Int":
		return x.Num().String()
	case x.IsInt():
		return x.Num().String() + ".0"
	}
	return fmt.Sprintf("(/ %s.0 %s.0)", x.Num(), x.Denom())
}

// call writes t as an unknown, which it declares the first time.
func (w *writer) call(t *Term) string {
	function, args := t.id, []*Term(nil)
	if w.method == Quantified && t.Op != Witness {
		function, args = t.asCall()
		function += w.sortName(t.Sort) // a product may be whole or not
	}
	var sorts, written []string
	for _, arg := range args {
		sorts, written = append(sorts, w.sortName(widened(arg.Sort))), append(written, w.as(Real, arg))
	}
	symbol, declared := w.symbols[function]
	if !declared {
		symbol = fmt.Sprint("u", len(w.symbols))
		w.symbols[function] = symbol
		about := string(t.Op)
		if t.Op == Notion {
			about = t.nameAtMoment() // a word of the language
		}
		fmt.Fprintf(&w.declarations, "(declare-fun %s (%s) %s) ; %s\n", symbol, strings.Join(sorts, " "), w.sortName(t.Sort), about)
	}
	if len(args) == 0 {
		return symbol
	}
	return "(" + symbol + " " + strings.Join(written, " ") + ")"
}

func (w *writer) quantifier(t *Term) string {
	x := NewVariable(t.Var.Name, t.Var.Sort)
	w.bound = append(w.bound, x)
	defer func() { w.bound = w.bound[:len(w.bound)-1] }()
	body := All(t.allows(x), t.at(x))
	if t.Op == Forall {
		body = implies(t.allows(x), t.at(x))
	}
	return fmt.Sprintf("(%s ((%s %s)) %s)", t.Op, w.term(x), w.sortName(x.Sort), w.term(body))
}
