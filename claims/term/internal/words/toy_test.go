package words_test

import (
	"errors"
	"math/bits"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/bounds"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/compile"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/eval"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Each of these declarations is all that its word needs.

func toys() []*tree.Word {
	return []*tree.Word{
		{
			Name: "fixed_ahead", Help: "How many of the l vertices from v on are fixed points", Usage: tree.AsCall,
			Takes: []tree.Parameter{{Name: "v", Type: tree.Vertex}, {Name: "l", Type: tree.Natural}},
			Gives: tree.Whole, Reads: tree.ReadsF, Least: tree.Snippet{Text: "0"}, Greatest: tree.Snippet{Text: "l"},
			Meaning: &eval.Meaning{Whole: eval.Of2(func(in eval.View, v graph.Vertex, l uint64) (count uint64) {
				for ; l > 0; l, v = l-1, in.At(v) {
					if in.At(v) == v {
						count++
					}
				}
				return count
			})},
		},
		{
			Name: "bits", Help: "The binary digits of n", Usage: tree.AsName,
			Gives: tree.Whole, Reads: tree.ReadsN, Least: tree.Snippet{Text: "2"}, Greatest: tree.Snippet{Text: "n"},
			Meaning: &eval.Meaning{Whole: eval.Of0(func(in eval.View) uint64 { return uint64(bits.Len64(in.N())) })},
		},
		{
			Name: "twice", Help: "Two times x", Usage: tree.AsCall,
			Takes: []tree.Parameter{{Name: "x", Type: tree.Number}}, StandsFor: tree.Snippet{Text: "2 * x"},
			Meaning: &eval.Meaning{
				Unary:  func(x number.Number) number.Number { return x.Add(x) },
				Bounds: bounds.Rule{Unary: func(x interval.Interval) interval.Interval { return x.Add(x) }},
			},
		},
	}
}

func toyClaim(t *testing.T, formula string) lemma.Claim {
	t.Helper()
	vocabulary, err := words.With(toys()...)
	if err != nil {
		t.Fatal(err)
	}
	parsed, err := words.Notation.Parse(formula, tree.Scope{Words: vocabulary}, tree.Condition)
	if err != nil {
		t.Fatal(err)
	}
	c, err := compile.Statement{About: lemma.About{Name: "toy"}, Formula: parsed.Expr}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestAToyWordIsEvaluatedAndSearched(t *testing.T) {
	for formula, refutedAt := range map[string]uint64{
		"fixed_ahead(r(1), 3) <= 3":                           0,
		"fixed_ahead(r(1), 3) < 3":                            2,
		"sigma(r(1)) = 2 -> fixed_ahead(r(1), 4) != twice(1)": 3,
	} {
		c := toyClaim(t, formula)
		r := claimtest.Quickly(t, runner.Options{Engine: runner.Exhaustive, MaxN: 4}, c)
		if ce := r.Counterexample; refutedAt == 0 && r.Verdict != lemma.Verified || refutedAt > 0 && (ce == nil || ce.N != refutedAt) {
			t.Errorf("%s is %s, with %+v", formula, r.Verdict, ce)
		}
		if !c.Lazy() {
			t.Errorf("%s reads only a walk, but gets no lazy search", formula)
		}
	}
}

func TestAToyWordIsBoundedByItsRange(t *testing.T) {
	// No run could visit each of these n.
	r := claimtest.Quickly(t, runner.Options{}, toyClaim(t, "bits >= 2 and twice(n) > n"))
	if r.Verdict != lemma.Verified || r.Exhaustive.MaxN != graph.MaxN || r.Exhaustive.OpenBoxes > 0 {
		t.Errorf("it is %s up to %d, with %d ranges open", r.Verdict, r.Exhaustive.MaxN, r.Exhaustive.OpenBoxes)
	}
	if ce := claimtest.Quickly(t, runner.Options{}, toyClaim(t, "twice(bits) <= 16")).Counterexample; ce == nil || ce.N != 256 {
		t.Errorf("the counterexample is %+v", ce)
	}
	// A sampled mean is bounded only if what it averages has a range.
	x := lemma.Case{F: generators.MustParse("cycle:n=2^40"), T: 1, Seed: 1}
	var judge lemma.Judge
	judge.Begin(t.Context(), new(toyClaim(t, "E[fixed_ahead(r(1), 3)] <= 1/2")))
	if out, err := judge.Try(x); err != nil || out.Status != lemma.Holds || judge.Basis().Approximate {
		t.Errorf("got %v, %v, and approximate is %v", out, err, judge.Basis().Approximate)
	}
}

func toyProblem(t *testing.T, formula string) string {
	t.Helper()
	s, err := logic.Translate(nil, toyClaim(t, formula).Tree.Written, nil)
	if err != nil {
		t.Fatal(err)
	}
	const work = 1 << 20
	p := logic.NewProblem(s)
	p.Deepen()
	return p.SMTLIB(logic.Question{Method: logic.General, Work: work})
}

func TestAToyWordIsGivenToTheSolver(t *testing.T) {
	problem := toyProblem(t, "fixed_ahead(r(1), 37) < 99")
	if !regexp.MustCompile(`\(<= \w+ 37\)`).MatchString(problem) {
		t.Errorf("the range is not in\n%s", problem)
	}
	if _, err := exec.LookPath("z3"); err != nil {
		t.Skip("the rest needs Z3")
	}
	for formula, want := range map[string]string{
		"fixed_ahead(r(1), t) <= t": "unsat", "fixed_ahead(r(1), t) < t": "sat",
		"twice(bits) <= 2 * n and bits > 1": "unsat", "twice(bits) <= n": "sat",
	} {
		z3 := exec.CommandContext(t.Context(), "z3", "-in")
		z3.Stdin = strings.NewReader(toyProblem(t, formula))
		if answer, _ := z3.Output(); strings.TrimSpace(string(answer)) != want {
			t.Errorf("%s: Z3 says %s", formula, answer)
		}
	}
}

func TestADeclarationThatLeavesAPassGuessingIsRefused(t *testing.T) {
	for want, spoil := range map[string]func(notion, operator *tree.Word){
		"no line of help":       func(w, _ *tree.Word) { w.Help = "" },
		"declared twice":        func(w, _ *tree.Word) { w.Name = "rho" },
		"nothing evaluates it":  func(w, _ *tree.Word) { w.Gives = tree.Vertex },
		"nothing bounds it":     func(_, w *tree.Word) { eval.MeaningOf(w).Bounds = bounds.Rule{} },
		"stops early":           func(w, _ *tree.Word) { w.StopsEarly = true },
		"no lower end":          func(w, _ *tree.Word) { w.Least.Text = "" },
		"which is no function":  func(w, _ *tree.Word) { w.Counts = "n" },
		"reads more than":       func(w, _ *tree.Word) { w.Greatest.Text = "time" },
		`unknown name "length"`: func(w, _ *tree.Word) { w.Greatest.Text = "length" },
	} {
		list := toys()
		spoil(list[0], list[2])
		if _, err := words.With(list...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// A form has a case in each pass. One that some pass lacks must not be taken for another.
func TestAFormThatNoPassKnowsIsAnError(t *testing.T) {
	const unheardOf = tree.Time + 1
	for _, w := range []*tree.Word{
		{Name: "perhaps", Usage: tree.AsCall, Takes: []tree.Parameter{{Name: "p", Type: tree.Condition}}, Gives: tree.Condition},
		{Name: "roughly", Usage: tree.AsCall, Takes: []tree.Parameter{{Name: "x", Type: tree.Number}}},
	} {
		w.Op, w.Help = unheardOf, "A form"
		vocabulary, err := words.With(w)
		if err != nil {
			t.Fatal(err)
		}
		formula := map[string]string{"perhaps": "perhaps(has_collision)", "roughly": "roughly(image_size) > 0"}[w.Name]
		parsed, err := words.Notation.Parse(formula, tree.Scope{Words: vocabulary}, tree.Condition)
		if err == nil {
			_, err = compile.Statement{Formula: parsed.Expr}.Claim()
		}
		if !errors.As(err, new(tree.Unhandled)) {
			t.Errorf("%s: got %v", formula, err)
		}
	}
}
