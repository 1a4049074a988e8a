package term

import (
	"slices"
	"strings"
)

// Term is a formula: an operator with arguments, or a name or number without.
type Term struct {
	Op   string `json:"op"`
	Args []Term `json:"args,omitempty"`
}

// Atom returns a name, or a number such as "4/3" or "0.1".
func Atom(text string) Term { return Term{Op: text} }

// Apply applies an operator: + - * / ^ neg, a comparison (≤ < ≥ > = ≠), and, or,
// not, ⇒, ⇔, or a function by its name, such as log or rho.
//
// Pr and E take a condition as their second argument, if they have one. The binders
// let, forall, exists, sum, count, minimum and maximum take a variable, its value or
// its range, and a body. A range is Apply("..", first, last) or Atom("vertices").
func Apply(op string, args ...Term) Term { return Term{op, args} }

func (t Term) isAtom() bool { return len(t.Args) == 0 }

func (t Term) isNumeral() bool { return t.isAtom() && strings.IndexAny(t.Op, "0123456789.-") == 0 }

func (t Term) isBinder() bool { return bySpelling[t.Op].isBinder() && len(t.Args) == 3 }

func (t Term) same(other Term) bool {
	return t.Op == other.Op && slices.EqualFunc(t.Args, other.Args, Term.same)
}

func (t Term) mentions(word string) bool {
	return t.Op == word || slices.ContainsFunc(t.Args, func(arg Term) bool { return arg.mentions(word) })
}

// The three arguments of a binder.
func (t Term) variable() string { return t.Args[0].Op }
func (t Term) over() Term       { return t.Args[1] }
func (t Term) body() Term       { return t.Args[2] }

// size counts the operators and names in t.
func (t Term) size() (count uint64) {
	for _, arg := range t.Args {
		count += arg.size()
	}
	return count + 1
}
