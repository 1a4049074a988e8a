package eval

import (
	"math"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// A term is compiled once, to one of three kinds of function.
type (
	numeric   func(*State) number.Number
	vertex    func(*State) graph.Vertex
	condition func(*State) lemma.Outcome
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

func numberOf(e *tree.Expr) numeric {
	m := MeaningOf(e.Word)
	switch {
	case e.Value != nil:
		x := e.Value.(number.Number)
		return func(*State) number.Number { return x }
	case e.Op == tree.Constant:
		return func(s *State) number.Number { return s.Trial.Const(e.Name) }
	case e.Op == tree.Variable:
		slot := e.Slot()
		return func(s *State) number.Number { return s.values[slot].number }
	case e.Op == tree.Let:
		return let(e, numberOf(e.Body()))
	case e.Op.IsAggregate():
		return aggregate(e)
	case e.Op.IsChance():
		return chance(e)
	case e.Op.IsShift():
		return numberOf(e.Args[0])
	case e.CutOperand() >= 0:
		return cutMin(e)
	case (e.Op == tree.Floor || e.Op == tree.Ceil) && e.Args[0].Op == tree.Log:
		return roundedLog(e)
	case m.Unary != nil:
		return unaryOperator(e)
	case m.Binary != nil:
		return binaryOperator(e)
	case m.Count != nil:
		count := countUpTo(e)
		return func(s *State) number.Number { return number.Int(count(s, math.MaxUint64)) }
	case m.Whole != nil:
		whole := m.Whole(e)
		return func(s *State) number.Number { return number.Int(whole(s)) }
	}
	return m.Number.at(e)
}

func unaryOperator(e *tree.Expr) numeric {
	m, arg := MeaningOf(e.Word), numberOf(e.Args[0])
	return func(s *State) number.Number {
		x := arg(s)
		if m.Work != nil {
			s.Spend(m.Work(x, x))
		}
		return s.Charge(m.Unary(x))
	}
}

func binaryOperator(e *tree.Expr) numeric {
	m := MeaningOf(e.Word)
	first, rest := numberOf(e.Args[0]), make([]numeric, len(e.Args)-1)
	for i, arg := range e.Args[1:] {
		rest[i] = numberOf(arg)
	}
	return func(s *State) number.Number {
		x := first(s)
		for _, arg := range rest {
			y := arg(s)
			if m.Work != nil {
				s.Spend(m.Work(x, y))
			}
			x = s.Charge(m.Binary(x, y))
		}
		return x
	}
}

// roundedLog spares ⌊log x⌋ and ⌈log x⌉ of a whole number the logarithm itself.
func roundedLog(e *tree.Expr) numeric {
	arg, round := numberOf(e.Args[0].Args[0]), MeaningOf(e.Word).Unary
	ofWhole := map[tree.Op]func(uint64) int{tree.Floor: graph.FloorLog, tree.Ceil: graph.CeilLog}[e.Op]
	return func(s *State) number.Number {
		x := arg(s)
		if whole, ok := x.Whole(); ok && whole > 0 {
			return number.Int(ofWhole(uint64(whole)))
		}
		s.Spend(IrrationalWork)
		return round(x.Log())
	}
}

func cutMin(e *tree.Expr) numeric {
	i := e.CutOperand()
	count, rest := countUpTo(e.Args[i]), numberOf(e.Others(i))
	return func(s *State) number.Number {
		bound := rest(s)
		return bound.Min(number.Int(count(s, ceiling(bound))))
	}
}

// countUpTo compiles a count that stops early. It gives the count or the limit, whichever is less.
func countUpTo(e *tree.Expr) func(s *State, limit uint64) uint64 {
	count, v := MeaningOf(e.Word).Count, vertexOf(e.Args[0])
	if count == nil {
		panic(tree.Unhandled{Word: e.Word})
	}
	return func(s *State, limit uint64) uint64 { return count(View{s, e}, v(s), limit) }
}

// ceiling returns a count that is at least x.
func ceiling(x number.Number) uint64 {
	if whole, ok := x.Whole(); ok {
		return uint64(max(whole, 0))
	}
	return x.High().Count() + 1
}

func vertexOf(e *tree.Expr) vertex {
	switch e.Op {
	case tree.Variable:
		slot := e.Slot()
		return func(s *State) graph.Vertex { return s.values[slot].vertex }
	case tree.Let:
		return let(e, vertexOf(e.Body()))
	case tree.Given, tree.Before, tree.Best:
		return vertexOf(e.Args[0])
	}
	return MeaningOf(e.Word).Vertex.at(e)
}

// valueOf compiles a number or a vertex.
func valueOf(e *tree.Expr) func(*State) value {
	if e.Kind == tree.Vertex {
		v := vertexOf(e)
		return func(s *State) value { return value{vertex: v(s)} }
	}
	x := numberOf(e)
	return func(s *State) value { return value{number: x(s)} }
}

func let[T any, F ~func(*State) T](e *tree.Expr, body F) F {
	slot, bound := e.Slot(), valueOf(e.Over())
	return func(s *State) T {
		s.bind(slot, bound(s))
		return body(s)
	}
}
