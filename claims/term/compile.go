package term

import (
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

// The work of an operator whose result is not a small fraction, and of one that
// makes an irrational.
const wideWork, irrationalWork = 128, 1 << 13

func (s *state) charge(x number.Number) number.Number {
	if words := x.Words(); words > 0 {
		s.spend(wideWork + 16*words + words*words/4)
	}
	return x
}

func (e *expr) numeric() numeric {
	switch row := e.op.row(); {
	case e.value != nil:
		return func(*state) number.Number { return *e.value }
	case e.op == opConstant:
		return func(s *state) number.Number { return s.tr.Const(e.name) }
	case e.op == opVariable:
		slot := e.scope.slot(e.name)
		return func(s *state) number.Number { return s.values[slot].number }
	case e.isAtOtherBudget():
		return e.atBudget()
	case e.op.isName():
		return e.op.numberOfCase()
	case e.op == opLet:
		return let(e, e.body().numeric())
	case e.op.isBinder():
		return e.aggregate()
	case e.op.isChance():
		return e.chance()
	case e.op == opGiven:
		return e.args[0].numeric()
	case e.cutOperand() >= 0:
		return e.cutMin()
	case (e.op == opFloor || e.op == opCeil) && e.args[0].op == opLog:
		return e.roundedLog()
	case row.unary != nil:
		return e.unaryOperator()
	case row.binary != nil:
		return e.binaryOperator()
	}
	return e.numericFunction()
}

func (e *expr) unaryOperator() numeric {
	apply, arg := e.op.row().unary, e.args[0].numeric()
	irrational := e.op == opLog || e.op == opLn || e.op == opSqrt
	return func(s *state) number.Number {
		x := arg(s)
		if irrational {
			s.spend(irrationalWork)
		}
		return s.charge(apply(x))
	}
}

func (e *expr) binaryOperator() numeric {
	apply, o := e.op.row().binary, e.op
	first, rest := e.args[0].numeric(), make([]numeric, len(e.args)-1)
	for i, arg := range e.args[1:] {
		rest[i] = arg.numeric()
	}
	return func(s *state) number.Number {
		x := first(s)
		for _, arg := range rest {
			y := arg(s)
			if _, whole := y.Whole(); o == opPow && !whole {
				s.spend(16 * irrationalWork)
			} else if o == opBinom {
				s.spend(wideWork * min(factorsOf(x, y).Count(), maxFactors))
			}
			x = s.charge(apply(x, y))
		}
		return x
	}
}

// roundedLog spares ⌊log x⌋ and ⌈log x⌉ of a whole number the logarithm itself.
func (e *expr) roundedLog() numeric {
	arg, round := e.args[0].args[0].numeric(), e.op.row().unary
	ofWhole := map[op]func(uint64) int{opFloor: graph.FloorLog, opCeil: graph.CeilLog}[e.op]
	return func(s *state) number.Number {
		x := arg(s)
		if whole, ok := x.Whole(); ok && whole > 0 {
			return number.Int(ofWhole(uint64(whole)))
		}
		s.spend(irrationalWork)
		return round(x.Log())
	}
}

func (e *expr) cutMin() numeric {
	i := e.cutOperand()
	count, rest := e.args[i].countUpTo(), e.others(i).numeric()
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

func (e *expr) vertex() vertex {
	switch e.op {
	case opVariable:
		slot := e.scope.slot(e.name)
		return func(s *state) graph.Vertex { return s.values[slot].vertex }
	case opLet:
		return let(e, e.body().vertex())
	case opGiven:
		return e.args[0].vertex()
	}
	return e.vertexFunction()
}

// valued compiles a number or a vertex.
func (e *expr) valued() func(*state) value {
	if e.kind == aVertex {
		v := e.vertex()
		return func(s *state) value { return value{vertex: v(s)} }
	}
	x := e.numeric()
	return func(s *state) value { return value{number: x(s)} }
}

func let[T any, F ~func(*state) T](e *expr, body F) F {
	slot, bound := len(e.scope.variables), e.over().valued()
	return func(s *state) T {
		s.bind(slot, bound(s))
		return body(s)
	}
}
