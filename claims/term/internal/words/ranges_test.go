package words_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// The bounds and the solver take each declared range on trust, so the engines test it here.

var ranges = map[tree.Type]string{tree.Vertex: "vertices", tree.Position: "1..t", tree.Natural: "0..n", tree.Steps: "0..2*n", tree.Number: "0..n"}

// declaredOf returns what a declaration says of its word, for all arguments.
func declaredOf(w *tree.Word) (formulas []string) {
	use, everyArgument := usage(w), ""
	for _, p := range w.Takes {
		everyArgument += fmt.Sprintf("forall %s in %s: ", p.Name, ranges[p.Type])
	}
	isSame := " = "
	if w.Gives == tree.Condition {
		isSame = " <-> "
	}
	for _, s := range [][3]string{{"", w.Least.Text, " <= " + use}, {use + " <= ", w.Greatest.Text, ""}, {"", w.Also.Text, ""}, {use + isSame, w.StandsFor.Text, ""}} {
		if s[1] != "" {
			formulas = append(formulas, everyArgument+s[0]+"("+s[1]+")"+s[2])
		}
	}
	if w.Counts != "" {
		formulas = append(formulas, fmt.Sprintf("forall v in vertices: %s(%s(v)) >= 1", w.Name, w.Counts))
	}
	return formulas
}

func refutes(t *testing.T, formula string) bool {
	t.Helper()
	c, o := toyClaim(t, formula), runner.Options{Engine: runner.Exhaustive, MaxN: 4}
	if c.MaxN() < o.MaxN { // it is always sampled
		o = claimtest.On("cycle:n=16")
	}
	return claimtest.Quickly(t, o, c).Counterexample != nil
}

func TestWhatEachWordDeclaresIsTrue(t *testing.T) {
	for _, group := range words.Notions() {
		for _, fresh := range group.Words {
			for _, formula := range declaredOf(words.Vocabulary().Named(fresh.Name)) {
				if refutes(t, formula) {
					t.Errorf("%s is false", formula)
				}
			}
		}
	}
}

func TestAFalseRangeWouldBeNoticed(t *testing.T) {
	for name, spoil := range map[string]func(w *tree.Word){
		"sigma":     func(w *tree.Word) { w.Least.Text = "1" },
		"rho":       func(w *tree.Word) { w.Greatest.Text = "n - 1" },
		"last":      func(w *tree.Word) { w.Also.Text = "2 <= reach(last)" },
		"pr_bad":    func(w *tree.Word) { w.StandsFor.Text = "Pr[G]" },
		"type_size": func(w *tree.Word) { w.Counts = "sigma" },
	} {
		w := *words.Vocabulary().Named(name)
		if spoil(&w); !slices.ContainsFunc(declaredOf(&w), func(formula string) bool { return refutes(t, formula) }) {
			t.Errorf("all of %q holds", declaredOf(&w))
		}
	}
}
