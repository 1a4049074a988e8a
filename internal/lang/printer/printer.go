// Package printer writes a formula as text that reads back as the same tree.
package printer

import (
	"cmp"
	"strings"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

var infix = map[tree.Op]string{tree.Mul: "·", tree.Div: "/", tree.Sub: " − ", tree.FromTo: ".."}

// Text writes e with the parentheses that it needs.
func Text(e *tree.Expr) string {
	e = e.AsWritten()
	switch own := strength(e); {
	case len(e.Args) == 0:
		return e.Spelling()
	case e.Op.IsBinder():
		return binder(e)
	case e.Op.IsChance():
		return e.Spelling() + "[" + joined(e.Args, " | ") + "]"
	case e.Op == tree.Neg && len(e.Args) == 1:
		return "−" + Within(e.Args[0], tree.PowerStrength)
	case e.Op == tree.Not && len(e.Args) == 1:
		return "not " + Within(e.Args[0], own)
	case own == tree.CallStrength || len(e.Args) != 2:
		return e.Spelling() + "(" + joined(e.Args, ", ") + ")"
	}
	return between(e, e.Args[0], e.Args[1])
}

// Within writes e where at least the given strength is needed.
func Within(e *tree.Expr, least tree.Strength) string {
	e = e.AsWritten()
	// A fraction or a negative number needs parentheses only under a sign or a power.
	if strength(e) < least && (len(e.Args) > 0 || least >= tree.PowerStrength) {
		return "(" + Text(e) + ")"
	}
	return Text(e)
}

func strength(e *tree.Expr) tree.Strength {
	switch {
	case len(e.Args) > 0:
		return e.Word.Strength
	case strings.ContainsAny(e.Spelling(), "/-^"):
		return tree.ProductStrength
	}
	return tree.CallStrength
}

// between writes a sign between its two operands.
func between(e, left, right *tree.Expr) string {
	own := strength(e)
	switch {
	case e.Op == tree.Pow:
		return Within(left, tree.CallStrength) + "^" + Within(right, tree.CallStrength)
	case e.Op == tree.Implies && right.Op != tree.Iff: // a binder needs no parentheses there
		return Within(left, tree.OrStrength) + " ⇒ " + Text(right)
	case e.Op == tree.Implies, e.Op == tree.Iff:
		return Within(left, tree.OrStrength) + " " + e.Spelling() + " " + Within(right, tree.OrStrength)
	case e.Op == tree.Div && len(right.Args) == 0 && strings.Contains(right.Spelling(), "/"):
		return Within(left, own) + "/(" + right.Spelling() + ")"
	}
	return Within(left, own) + cmp.Or(infix[e.Op], " "+e.Spelling()+" ") + Within(right, own+1)
}

func joined(args []*tree.Expr, separator string) string {
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = Text(arg)
	}
	return strings.Join(texts, separator)
}

func binder(e *tree.Expr) string {
	if e.Op == tree.Let {
		return "let " + e.Name + " = " + Within(e.Over(), tree.SumStrength) + ": " + Text(e.Body())
	}
	text := Index(e) + ": " + Text(e.Body())
	switch e.Op {
	case tree.Sum, tree.Count:
		return e.Spelling() + "(" + text + ")"
	case tree.Minimum, tree.Maximum:
		return e.Scope.Words.Of(e.Op.Joiner()).Name + "(" + text + ")"
	}
	return e.Spelling() + " " + text
}

// Index writes the variable of a binder with its range, as in "j in 1..t".
func Index(e *tree.Expr) string { return e.Name + " in " + Text(e.Over()) }
