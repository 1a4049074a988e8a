// Package term states a claim as a formula over n, t, the five quantities and
// simple facts about f, parses it and evaluates it exactly. It is what the command's
// --formula and --file become, and what their generated tests are written in.
package term

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// Term is a formula: an operator with arguments, or a name or number without.
type Term struct {
	Op   string
	Args []Term
}

// Atom returns a name, or a number such as "4/3" or "0.1".
func Atom(text string) Term { return Term{Op: text} }

// Apply applies an operator: + - * / ^ neg log sqrt min max floor ceil, a
// comparison (≤ < ≥ > = ≠), and, or, not, or ⇒.
func Apply(op string, args ...Term) Term { return Term{op, args} }

// HasCollision is the one name that is a condition. As a number it is 0 or 1.
const HasCollision = "has_collision"

var surveyed = map[string]func(s *lemma.Survey, n uint64) uint64{
	HasCollision: func(s *lemma.Survey, n uint64) uint64 { return min(1, n-s.ImageSize) },
	"image_size": func(s *lemma.Survey, _ uint64) uint64 { return s.ImageSize },
	"components": func(s *lemma.Survey, _ uint64) uint64 { return s.Components },
	"max_rho":    func(s *lemma.Survey, _ uint64) uint64 { return s.MaxRho },
}

// Names returns the names that any formula may use.
func Names() []string {
	names := []string{"n", "t"}
	for _, q := range lemma.Quantities() {
		names = append(names, string(q))
	}
	return append(names, slices.Sorted(maps.Keys(surveyed))...)
}

// operator gives the binding strength for printing, the number of arguments (0
// for two or more), and whether arguments and result are conditions.
type operator struct {
	strength, arity int
	takes, gives    bool
}

const tightest = 9

var operators = map[string]operator{
	"⇒": {1, 2, true, true}, "or": {2, 2, true, true}, "and": {3, 2, true, true}, "not": {4, 1, true, true},
	"≤": {5, 2, false, true}, "<": {5, 2, false, true}, "≥": {5, 2, false, true},
	">": {5, 2, false, true}, "=": {5, 2, false, true}, "≠": {5, 2, false, true},
	"+": {strength: 6, arity: 2}, "-": {strength: 6, arity: 2}, "*": {strength: 7, arity: 2}, "/": {strength: 7, arity: 2},
	"neg": {strength: 7, arity: 1}, "^": {strength: 8, arity: 2},
	"log": {strength: tightest, arity: 1}, "sqrt": {strength: tightest, arity: 1},
	"floor": {strength: tightest, arity: 1}, "ceil": {strength: tightest, arity: 1},
	"min": {strength: tightest}, "max": {strength: tightest},
}

// IsCondition reports whether t is true or false, as opposed to a number.
func (t Term) IsCondition() bool {
	return t.Op == HasCollision || len(t.Args) > 0 && operators[t.Op].gives
}

// Check reports a misuse of t's own operator. It does not look further down.
func (t Term) Check() error {
	op, known := operators[t.Op]
	switch {
	case !known:
		return fmt.Errorf("unknown operator %q", t.Op)
	case op.arity == 0 && len(t.Args) < 2:
		return fmt.Errorf("%s takes two or more arguments", t.Op)
	case op.arity > 0 && len(t.Args) != op.arity:
		return fmt.Errorf("%s takes %d argument(s), not %d", t.Op, op.arity, len(t.Args))
	}
	for _, arg := range t.Args {
		if op.takes && !arg.IsCondition() {
			return fmt.Errorf("%s needs a condition, but %s is a number", t.Op, arg)
		}
		if !op.takes && arg.IsCondition() && arg.Op != HasCollision {
			return fmt.Errorf("%s needs a number, but %s is a condition", t.Op, arg)
		}
	}
	return nil
}

// String writes t with the parentheses that it needs.
func (t Term) String() string {
	op := operators[t.Op]
	arg := func(i, least int) string {
		a := t.Args[i]
		if len(a.Args) > 0 && operators[a.Op].strength < least || len(a.Args) == 0 && least > 7 && strings.ContainsAny(a.Op, "/-^") {
			return "(" + a.String() + ")"
		}
		return a.String()
	}
	switch {
	case len(t.Args) == 0:
		return t.Op
	case op.strength == tightest || op.arity != len(t.Args):
		args := make([]string, len(t.Args))
		for i := range args {
			args[i] = arg(i, 0)
		}
		return t.Op + "(" + strings.Join(args, ", ") + ")"
	case t.Op == "neg":
		return "−" + arg(0, 8)
	case t.Op == "not":
		return "not " + arg(0, op.strength)
	case t.Op == "^":
		return arg(0, tightest) + "^" + arg(1, tightest)
	case t.Op == "⇒":
		return arg(0, 2) + " ⇒ " + arg(1, 1)
	}
	symbol := cmp.Or(map[string]string{"*": "·", "/": "/", "-": " − "}[t.Op], " "+t.Op+" ")
	return arg(0, op.strength) + symbol + arg(1, op.strength+1)
}
