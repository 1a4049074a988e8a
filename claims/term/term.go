package term

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/syntax"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Term is a formula as Go code writes it: an operator with arguments, or a name or number
// without. A claim does not keep it, but the typed tree that it resolves to.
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

// Limits of a formula.
const (
	MaxLength   = syntax.MaxLength // characters
	MaxNesting  = syntax.MaxNesting
	MaxExponent = syntax.MaxExponent
	// MaxWork bounds its evaluation on one case, to about a second. A unit is one operator
	// on small numbers, or one step of a walk.
	MaxWork = eval.MaxWork
)

// HasCollision is a condition that may also stand as a number, 0 or 1.
const HasCollision = words.HasCollision

// Error is a mistake in a formula. Its fields are the Source, the Column, counted in characters
// from 1, and the Cause.
type Error = syntax.Error

// Names returns the names that any formula may use.
func Names() []string { return words.Vocabulary().Names() }

// Functions returns the names that take arguments in parentheses.
func Functions() []string { return words.Vocabulary().Functions() }

// IsName reports whether a formula can refer to a constant of this name.
func IsName(name string) bool { return words.Notation.IsName(name) }

// Parse reads a condition that may use the given constants.
func Parse(source string, constants []string) (Term, error) {
	return Defined{}.Parse(source, constants)
}

// ParseNumber is [Parse] for an expression whose value is a number.
func ParseNumber(source string, constants []string) (Term, error) {
	return Defined{}.ParseNumber(source, constants)
}

// String writes t with the parentheses that it needs.
func (t Term) String() string { return printer.Text(t.resolve(words.Scope(nil))) }

// IsCondition reports whether t is true or false, as opposed to a number or a vertex.
func (t Term) IsCondition() bool { return t.resolve(words.Scope(nil)).Kind == tree.Condition }

// Constant returns the value of t if it holds only numbers and arithmetic.
func (t Term) Constant() (x number.Number, ok bool) {
	x, ok = t.resolve(words.Scope(nil)).Value.(number.Number)
	return x, ok
}

// Check reports a misuse of t's own operator. It does not look further down.
func (t Term) Check() error {
	if len(t.Args) == 0 {
		return fmt.Errorf("unknown operator %q", t.Op)
	}
	// Without its statement, each name of a later release may be a constant.
	later := slices.DeleteFunc(Names(), func(name string) bool { return words.Vocabulary().Named(name).Reserved })
	if words.Notation.CheckTop(t.resolve(words.Scope(later))) == nil {
		return nil
	}
	return words.Notation.CheckTop(t.resolve(words.Scope(nil)))
}
