package logic

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// Method is a way to put a problem to Z3. None of them suits every problem. Under each, the
// answer unsat is certain.
type Method int

// The first three have each call, such as rho(r(1)), as a plain unknown, and the quantifiers
// only through their instances.
const (
	// Polynomial uses the procedure for polynomials, which is weak on whole numbers.
	Polynomial Method = iota
	// Fractional lets whole numbers be fractions, so its answer sat shows nothing.
	Fractional
	// Linear uses the procedure that is strong on whole numbers, and weak on products.
	Linear
	// Quantified has functions and quantifiers, and leaves it to Z3 to find more instances.
	Quantified
)

// Question is a problem as it is put to Z3.
type Question struct {
	Method Method
	// Work is the limit of Z3's work, in its own units.
	Work int
	// WithoutGoal asks whether what is given can hold at all.
	WithoutGoal bool
	// Shown are terms whose values are wanted. They come twice: exactly, and as decimals.
	Shown []*Term
}

// Past its limit of work, the procedure for polynomials stops only if it is run alone.
const (
	byPolynomials = "(check-sat-using qfnra-nlsat)\n"
	byLinearSteps = "(set-option :smt.arith.nl.nra false)\n(check-sat)\n"
)

// SMTLIB writes a question. Every symbol is a letter and a number, so nothing that a user
// wrote gets into the text.
func (p *Problem) SMTLIB(q Question) string {
	w := &writer{method: q.Method, symbols: map[string]string{}, apart: map[string]bool{}}
	if q.Method == Quantified {
		w.declarations.WriteString("(declare-sort Vertex 0)\n(declare-sort Ordering 0)\n")
	}
	var body strings.Builder
	section := func(title string, conditions ...*Term) {
		fmt.Fprintf(&body, "; %s\n", title)
		for _, c := range conditions {
			fmt.Fprintf(&body, "(assert %s)\n", w.term(c))
		}
	}
	section("The hypotheses, and what is cited.", p.Given...)
	section("Instances of those, and of the laws.", p.instances...)
	if !q.WithoutGoal {
		section("The conclusion fails. So the answer unsat means that it follows.", not(p.Goal))
	}
	if q.Method == Polynomial || q.Method == Fractional {
		body.WriteString(byPolynomials)
	} else {
		body.WriteString(byLinearSteps)
	}
	if len(q.Shown) > 0 {
		var shown []string
		for _, t := range q.Shown {
			shown = append(shown, w.term(t))
		}
		ask := fmt.Sprintf("(get-value (%s))\n", strings.Join(shown, " "))
		body.WriteString(ask + "(set-option :pp.decimal true)\n" + ask)
	}
	return fmt.Sprintf(preamble, q.Work) + w.declarations.String() + body.String()
}

const preamble = `; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit %d)
`

type writer struct {
	method       Method
	declarations strings.Builder
	symbols      map[string]string
	apart        map[string]bool
	bound        []*Term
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

func (w *writer) term(t *Term) string {
	switch {
	case t == True:
		return "true"
	case t.Op == Numeral:
		return w.numeral(t.Value, t.Sort)
	case t.Op == Variable:
		return fmt.Sprint("x", slices.Index(w.bound, t))
	case t.Op == Indicator:
		return fmt.Sprintf("(ite %s %s %s)", w.term(t.Args[0]), w.term(Int(1)), w.term(Int(0)))
	case t.Op == Min:
		return fmt.Sprintf("(let ((a %s) (b %s)) (ite (<= a b) a b))", w.as(t.Sort, t.Args[0]), w.as(t.Sort, t.Args[1]))
	case t.Op == Max:
		return fmt.Sprintf("(let ((a %s) (b %s)) (ite (>= a b) a b))", w.as(t.Sort, t.Args[0]), w.as(t.Sort, t.Args[1]))
	case t.isProduct():
		return fmt.Sprintf("(let ((a %s)) (* 1.0%s))", w.as(Real, t.Args[0]), strings.Repeat(" a", int(t.Args[1].Value.Num().Int64())))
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
		text := fmt.Sprintf("(assert (let ((d %s)) (or (<= d (- 1.0)) (= d 0.0) (>= d 1.0))))\n", w.term(difference))
		w.declarations.WriteString(text)
	}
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
			about = t.Name // a word of the language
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
