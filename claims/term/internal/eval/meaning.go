package eval

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/bounds"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Meaning is how a word is evaluated. One of the fields down to Binary gives its value.
type Meaning struct {
	Number Function[number.Number]
	Whole  Function[uint64]
	Vertex Function[graph.Vertex]
	Truth  Function[bool]
	// Count is for a word that stops early. It gives the count or the limit, whichever is less.
	Count func(in View, v graph.Vertex, limit uint64) uint64
	// Unary and Binary are arithmetic, which needs no case.
	Unary  func(x number.Number) number.Number
	Binary func(x, y number.Number) number.Number

	// Work is what arithmetic costs beyond the size of its result. A single operand is given twice.
	Work   func(x, y number.Number) uint64
	Bounds bounds.Rule
	// InCase, if set, is a range that holds in this case for all arguments, and is narrower than
	// the declared one.
	InCase func(in View) interval.Interval
	// IsLogarithm marks a Count that takes twice the work for each further unit.
	IsLogarithm bool
	// IsRoot marks the vertex at a position of R.
	IsRoot bool
	// ExactN, if set, is the n up to which it is exact for every f. With 1 it is always sampled.
	ExactN uint64
	// UsualN, if set, is the n up to which it is quick to enumerate.
	UsualN uint64
	// Constant names that of the core which a definition of the word replaces.
	Constant string
	// Hypothesis is set for a condition that the engines have built in.
	Hypothesis func() lemma.Hypothesis
}

// ofForm is the meaning of a word such as "and", for which this package has a case of its own.
var ofForm = new(Meaning)

// MeaningOf returns that of a word. It is never nil.
func MeaningOf(w *tree.Word) *Meaning {
	if m, isDeclared := w.Meaning.(*Meaning); isDeclared {
		return m
	}
	return ofForm
}

// IsArithmetic reports whether the value follows from those of the arguments alone.
func (m *Meaning) IsArithmetic() bool { return m.Unary != nil || m.Binary != nil }

// Fold does that arithmetic.
func (m *Meaning) Fold(args []tree.Value) tree.Value {
	x := args[0].(number.Number)
	if m.Unary != nil {
		return m.Unary(x)
	}
	for _, y := range args[1:] {
		x = m.Binary(x, y.(number.Number))
	}
	return x
}

// Rule returns how the word is bounded.
func (m *Meaning) Rule() bounds.Rule { return m.Bounds }

// Result is what a word can give.
type Result interface{ number.Number | uint64 | bool }

// Function compiles one use of a word. [Of0] to [Of3] make one of a Go function. Each argument
// comes as a uint64: a vertex, a natural number, at least one step, or a position from 0.
type Function[R Result] func(use *tree.Expr) func(*State) R

func (f Function[R]) at(use *tree.Expr) func(*State) R {
	if f == nil {
		panic(tree.Unhandled{Word: use.Word})
	}
	return f(use)
}

// Of0 is for a name.
func Of0[R Result](f func(in View) R) Function[R] {
	return func(e *tree.Expr) func(*State) R {
		return func(s *State) R { return f(View{s, e}) }
	}
}

// Of1 is for a word with one argument.
func Of1[R Result](f func(in View, a uint64) R) Function[R] {
	return func(e *tree.Expr) func(*State) R {
		a := argument(e, 0)
		return func(s *State) R { return f(View{s, e}, a(s)) }
	}
}

// Of2 is for a word with two arguments.
func Of2[R Result](f func(in View, a, b uint64) R) Function[R] {
	return func(e *tree.Expr) func(*State) R {
		a, b := argument(e, 0), argument(e, 1)
		return func(s *State) R { return f(View{s, e}, a(s), b(s)) }
	}
}

// Of3 is for a word with three arguments.
func Of3[R Result](f func(in View, a, b, c uint64) R) Function[R] {
	return func(e *tree.Expr) func(*State) R {
		a, b, c := argument(e, 0), argument(e, 1), argument(e, 2)
		return func(s *State) R { return f(View{s, e}, a(s), b(s), c(s)) }
	}
}

// argument compiles one, with a check that it is of the declared type.
func argument(e *tree.Expr, i int) func(*State) uint64 {
	switch e.Word.Takes[i].Type {
	case tree.Vertex:
		return vertexOf(e.Args[i])
	case tree.Position:
		return position(e, i)
	case tree.Natural:
		return natural(e, i)
	case tree.Steps:
		steps, text := numberOf(e.Scope.Apply(tree.Ceil, e.Args[i])), printer.Text(e)
		return func(s *State) uint64 { return uint64(max(s.whole(steps(s), text), 1)) }
	default:
		panic(tree.Unhandled{Word: e.Word})
	}
}

// position compiles an argument that counts from 1 to t, to one that counts from 0.
func position(e *tree.Expr, i int) func(*State) uint64 {
	arg, text := numberOf(e.Args[i]), printer.Text(e)
	return func(s *State) uint64 {
		j := s.whole(arg(s), text)
		if j < 1 || uint64(j) > s.Trial.T {
			View{s, e}.Refuse("a position in 1..t", j)
		}
		return uint64(j - 1)
	}
}

// natural compiles an argument that counts from 0.
func natural(e *tree.Expr, i int) func(*State) uint64 {
	arg, text := numberOf(e.Args[i]), printer.Text(e)
	return func(s *State) uint64 {
		k := s.whole(arg(s), text)
		if k < 0 {
			View{s, e}.Refuse("a number from 0 on", k)
		}
		return uint64(k)
	}
}

// Quantity returns the meaning of a name that the trial measures.
func Quantity(q lemma.Quantity) *Meaning {
	return &Meaning{ExactN: q.ExactN(), Number: func(e *tree.Expr) func(*State) number.Number {
		if e.IsAtOtherBudget() {
			return atBudget(q, e)
		}
		return func(s *State) number.Number {
			x, known := s.quantities[q]
			if !known {
				x = s.Trial.Value(q)
				s.quantities[q] = x
			}
			return x
		}
	}}
}

// atBudget compiles a quantity at another budget than t.
func atBudget(q lemma.Quantity, e *tree.Expr) numeric {
	budget := natural(e, 0)
	return func(s *State) number.Number {
		t := budget(s)
		if t < 1 || t > s.N() {
			View{s, e}.Refuse("a budget in 1..n", int64(t))
		}
		return s.Trial.ValueAt(q, t)
	}
}
