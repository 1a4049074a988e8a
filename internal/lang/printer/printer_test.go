package printer_test

import (
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/lang/langtest"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

func TestOnlyNeededParenthesesArePrinted(t *testing.T) {
	for source, want := range map[string]string{
		"((n) - (t - 1)) <= ((n * t) + 1)":         "n − (t − 1) ≤ n·t + 1",
		"(-n)^2 > -(n^2)":                          "(−n)^2 > −n^2",
		"(tall -> tall) -> (tall -> tall)":         "(tall ⇒ tall) ⇒ tall ⇒ tall",
		"(forall j in 1..t: j < n) and (not tall)": "(forall j in 1..t: j < n) and not tall",
		"Pr[(tall) | t = 1] < sum(j in 1..t: (j))": "Pr[tall | t = 1] < sum(j in 1..t: j)",
	} {
		if got := printer.Text(langtest.Read(t, source)); got != want {
			t.Errorf("%s is printed as %s", source, got)
		}
	}
}

// Two levels have each operator on each side of each other one.
func TestWhatIsPrintedReadsBackAsTheSameTree(t *testing.T) {
	s := tree.Scope{Words: langtest.Vocabulary()}
	grow := func(operands []*tree.Expr, unary tree.Op, binary ...tree.Op) []*tree.Expr {
		all := slices.Clone(operands)
		for _, x := range operands {
			all = append(all, s.Apply(unary, x))
			for _, o := range binary {
				for _, y := range operands {
					all = append(all, s.Apply(o, x, y))
				}
			}
		}
		return all
	}
	numbers, conditions := []*tree.Expr{s.Atom("n")}, []*tree.Expr{s.Atom("tall"), langtest.Read(t, "exists j in 1..t: j = n")}
	for range 2 {
		numbers = grow(numbers, tree.Neg, tree.Add, tree.Sub, tree.Mul, tree.Div, tree.Pow)
		conditions = grow(conditions, tree.Not, tree.And, tree.Or, tree.Implies, tree.Iff)
	}
	for _, x := range numbers {
		conditions = append(conditions, s.Apply(tree.Less, x, x))
	}
	for _, e := range conditions {
		if back := langtest.Read(t, printer.Text(e)); !back.Same(e) {
			t.Fatalf("%s reads back as %s", printer.Text(e), printer.Text(back))
		}
	}
}
