package logic

import (
	"fmt"
	"slices"
	"strings"
)

// Method is a way to put a problem to Z3. None of them suits every problem.
type Method int

// All but the last have each call, such as rho(r(1)), as a plain unknown, and the quantifiers
// only through their instances.
//
// The first three leave products to Z3, which has answered unsat wrongly on those (its issues
// 2650, 4837, 4928 and 6098). They serve to find the values of a gap, and to tell when a proof
// is worth looking for. A line follows only by the last two, in linear arithmetic.
const (
	// Polynomial uses the procedure for polynomials, which is weak on whole numbers.
	Polynomial Method = iota
	// Fractional lets whole numbers be fractions, so its answer sat shows nothing.
	Fractional
	// General uses the procedure that is strong on whole numbers, and weak on products.
	General
	// Linear has each product as an unknown too, so its answer sat shows nothing.
	Linear
	// Quantified has functions and quantifiers, and leaves it to Z3 to find more instances.
	// Multiplication is one of its unknown functions.
	Quantified
)

const (
	// Past its limit of work, the procedure for polynomials stops only if it is run alone.
	byPolynomials = "(check-sat-using qfnra-nlsat)\n"
	byAnyMeans    = "(set-option :smt.arith.nl.nra false)\n(check-sat)\n"
	// A plain check-sat chooses among procedures, and may take that for polynomials.
	bySimplex = "(set-option :smt.arith.solver 6)\n(check-sat-using smt)\n"
)

var commands = map[Method]string{
	Polynomial: byPolynomials, Fractional: byPolynomials, General: byAnyMeans, Linear: bySimplex, Quantified: bySimplex,
}

// Methods returns the first three, with the likeliest to give an answer first. It is told which
// has answered an earlier question, if one has.
func (p *Problem) Methods(earlier Method) []Method {
	isNonlinear := func(t *Term) bool { return t.isNonlinear() || t.isQuotient() }
	if earlier != General && slices.ContainsFunc(p.terms.list, isNonlinear) {
		return []Method{Polynomial, Fractional, General}
	}
	return []Method{General, Polynomial, Fractional}
}

// Question is a problem as it is put to Z3.
type Question struct {
	Method Method
	// Work is the limit of Z3's work, in its own units.
	Work int
	// WithoutGoal asks whether what is given can hold at all.
	WithoutGoal bool
	// Shown are terms whose values are wanted. They come twice: exactly, and as decimals.
	Shown []*Term
	// WhichNeeded asks for the names of the assertions that an answer unsat needs.
	WhichNeeded bool
	// Only has such names. Unless it is nil, the other assertions are left out.
	Only []string
	// Breadth is that of the products that [Linear] is told of.
	Breadth Breadth
}

// asDecimals has places enough for the first digits of a very small number.
const asDecimals = "(set-option :pp.decimal true)\n(set-option :pp.decimal_precision 400)\n"

const preamble = `; Written by lemmacheck. Can all the assertions below hold together?
(set-option :rlimit %d)
`

// SMTLIB writes a question. Every symbol is a letter and a number, so nothing that a user
// wrote gets into the text.
func (p *Problem) SMTLIB(q Question) string {
	w := &writer{method: q.Method, symbols: map[string]string{}, apart: map[string]bool{}}
	if q.Method == Linear {
		w.linear = newLinearForm(w)
	}
	if q.WhichNeeded {
		w.declarations.WriteString("(set-option :produce-unsat-cores true)\n")
	}
	if q.Method == Quantified {
		w.declarations.WriteString("(declare-sort Vertex 0)\n(declare-sort Ordering 0)\n")
	}
	var body strings.Builder
	section := func(title string, conditions []string) {
		if len(conditions) > 0 {
			fmt.Fprintf(&body, "; %s\n(assert %s)\n", title, strings.Join(conditions, ")\n(assert "))
		}
	}
	section("The hypotheses, and what is cited.", p.assertions(w, q, "g", p.Given))
	section("Instances of those, and of the laws.", p.assertions(w, q, "i", p.instances))
	// The goal is written even if it is left out, so that the same products are chosen.
	fails := p.assertions(w, q, "c", []*Term{not(p.Goal)})
	if q.Method == Linear {
		section("What the further unknowns stand for.", w.linear.definitions)
		section("The signs of products, and inverses that cancel.", w.linear.aboutProducts(q.Breadth))
	}
	if !q.WithoutGoal {
		section("The conclusion fails. So the answer unsat means that it follows.", fails)
	}
	body.WriteString(commands[q.Method])
	if q.WhichNeeded {
		body.WriteString("(get-unsat-core)\n")
	}
	if len(q.Shown) > 0 {
		ask := fmt.Sprintf("(get-value (%s))\n", strings.Join(w.terms(q.Shown), " "))
		body.WriteString(ask + asDecimals + ask)
	}
	return fmt.Sprintf(preamble, q.Work) + w.declarations.String() + body.String()
}

// assertions writes those of the conditions that the question has. Each is named by the letter
// and its place.
func (p *Problem) assertions(w *writer, q Question, letter string, conditions []*Term) (written []string) {
	for i, c := range conditions {
		switch name := fmt.Sprint(letter, i); {
		case q.Only != nil && !slices.Contains(q.Only, name):
		case q.Method == Linear && p.ofQuotients[c]: // inverses say that better
		case q.WhichNeeded:
			written = append(written, fmt.Sprintf("(! %s :named %s)", w.term(c), name))
		default:
			written = append(written, w.term(c))
		}
	}
	return written
}
