package term

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// A term is compiled once, to one of three kinds of function.
type (
	numeric   func(*state) number.Number
	vertex    func(*state) graph.Vertex
	condition func(*state) lemma.Outcome
)

// place says what depends on a condition.
type place int

const (
	// anywhere is a place where the claim may fail because the condition holds.
	anywhere place = iota
	// asserted is one where it cannot.
	asserted
	// final is asserted, and nothing is evaluated after it.
	final
)

var (
	unary = map[string]func(number.Number) number.Number{
		"neg": number.Number{}.Sub, "log": number.Number.Log, "sqrt": number.Number.Sqrt,
		"floor": number.Number.Floor, "ceil": number.Number.Ceil,
	}
	binary = map[string]func(x, y number.Number) number.Number{
		"+": number.Number.Add, "-": number.Number.Sub, "*": number.Number.Mul, "/": number.Number.Div,
		"^": number.Number.Pow, "min": number.Number.Min, "max": number.Number.Max,
	}
)

// Constant returns the value of t if it holds only numbers and arithmetic.
func (t Term) Constant() (x number.Number, ok bool) {
	if t.isNumeral() {
		x, err := number.Parse(t.Op)
		return x, err == nil
	}
	// A chain of operators leans left, so a name is met soonest from the right.
	args := make([]number.Number, len(t.Args))
	for i, arg := range slices.Backward(t.Args) {
		if args[i], ok = arg.Constant(); !ok {
			return x, false
		}
	}
	if op := unary[t.Op]; op != nil && len(args) == 1 {
		return op(args[0]), true
	}
	if binary[t.Op] == nil || len(args) < 2 {
		return x, false
	}
	x = args[0]
	for _, arg := range args[1:] {
		x = binary[t.Op](x, arg)
	}
	return x, true
}

// The work of an operator whose result is not a small fraction, and of one that
// makes an irrational.
const wideWork, irrationalWork = 128, 1 << 13

func (s *state) charge(x number.Number) number.Number {
	if words := x.Words(); words > 0 {
		s.spend(wideWork + 16*words + words*words/4)
	}
	return x
}

func (sc scope) numeric(t Term) numeric {
	if x, constant := t.Constant(); constant {
		return func(*state) number.Number { return x }
	}
	if name, ok := sc.quantity(t); ok {
		return numberOfCase(name)
	}
	switch {
	case t.isAtom():
		return sc.namedNumber(t.Op)
	case t.is("let"):
		return let(sc, t, scope.numeric)
	case t.isBinder():
		return sc.aggregate(t)
	case t.isChance():
		return sc.chance(t)
	case t.is("given"):
		return sc.under(t.Op).numeric(t.Args[0])
	case t.is("min") && cutOperand(t) >= 0:
		return sc.cutMin(t)
	case (t.is("floor") || t.is("ceil")) && t.Args[0].is("log"):
		return sc.roundedLog(t)
	case unary[t.Op] != nil:
		return sc.unaryOperator(t)
	case binary[t.Op] != nil:
		return sc.binaryOperator(t)
	}
	return sc.numericFunction(t)
}

func (sc scope) namedNumber(name string) numeric {
	if slices.Contains(sc.constants, name) {
		return func(s *state) number.Number { return s.tr.Const(name) }
	}
	if slot := sc.slot(name); slot >= 0 {
		return func(s *state) number.Number { return s.values[slot].number }
	}
	return numberOfCase(name)
}

func (sc scope) unaryOperator(t Term) numeric {
	op, arg := unary[t.Op], sc.numeric(t.Args[0])
	irrational := t.Op == "log" || t.Op == "sqrt"
	return func(s *state) number.Number {
		x := arg(s)
		if irrational {
			s.spend(irrationalWork)
		}
		return s.charge(op(x))
	}
}

func (sc scope) binaryOperator(t Term) numeric {
	op, isPower := binary[t.Op], t.Op == "^"
	first, rest := sc.numeric(t.Args[0]), make([]numeric, len(t.Args)-1)
	for i, arg := range t.Args[1:] {
		rest[i] = sc.numeric(arg)
	}
	return func(s *state) number.Number {
		x := first(s)
		for _, arg := range rest {
			y := arg(s)
			if _, whole := y.Whole(); isPower && !whole {
				s.spend(16 * irrationalWork)
			}
			x = s.charge(op(x, y))
		}
		return x
	}
}

// roundedLog spares ⌊log x⌋ and ⌈log x⌉ of a whole number the logarithm itself.
func (sc scope) roundedLog(t Term) numeric {
	arg, round := sc.numeric(t.Args[0].Args[0]), unary[t.Op]
	ofWhole := map[string]func(uint64) int{"floor": graph.FloorLog, "ceil": graph.CeilLog}[t.Op]
	return func(s *state) number.Number {
		x := arg(s)
		if whole, ok := x.Whole(); ok && whole > 0 {
			return number.Int(ofWhole(uint64(whole)))
		}
		s.spend(irrationalWork)
		return round(x.Log())
	}
}

func (sc scope) cutMin(t Term) numeric {
	i := cutOperand(t)
	count, rest := sc.countUpTo(t.Args[i]), sc.numeric(others(t, i))
	return func(s *state) number.Number {
		bound := rest(s)
		return bound.Min(number.Int(count(s, ceiling(bound))))
	}
}

// ceiling returns a count that is at least x.
func ceiling(x number.Number) uint64 {
	if whole, ok := x.Whole(); ok {
		return uint64(max(whole, 0))
	}
	return x.High().Count() + 1
}

func (sc scope) vertex(t Term) vertex {
	switch {
	case t.isAtom():
		slot := sc.slot(t.Op)
		return func(s *state) graph.Vertex { return s.values[slot].vertex }
	case t.is("let"):
		return let(sc, t, scope.vertex)
	case t.is("given"):
		return sc.under(t.Op).vertex(t.Args[0])
	}
	return sc.vertexFunction(t)
}

// value compiles a number or a vertex.
func (sc scope) value(t Term) func(*state) value {
	if sc.kindOf(t) == aVertex {
		v := sc.vertex(t)
		return func(s *state) value { return value{vertex: v(s)} }
	}
	x := sc.numeric(t)
	return func(s *state) value { return value{number: x(s)} }
}

func let[T any, F ~func(*state) T](sc scope, t Term, compile func(scope, Term) F) F {
	slot, bound, body := len(sc.variables), sc.value(t.over()), compile(sc.binding(t.variable(), t.over()), t.body())
	return func(s *state) T {
		s.bind(slot, bound(s))
		return body(s)
	}
}
