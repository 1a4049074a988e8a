package syntax_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/lang/langtest"
	"github.com/lemmacheck/lemmacheck/internal/lang/syntax"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// These tests use a language that is not the paper's. Package term tests the paper's notation.

// shape writes each operator before its operands, with brackets around both.
func shape(e *tree.Expr) string {
	if len(e.Args) == 0 {
		return e.Spelling()
	}
	parts := []string{e.Spelling()}
	for _, arg := range e.Args {
		parts = append(parts, shape(arg))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func TestSignsBindAsInMathematics(t *testing.T) {
	for source, want := range map[string]string{
		"n - t - 1 < n / t / 2":           "(< (- (- n t) 1) (/ (/ n t) 2))",
		"-n^t^2 + k * t > 0":              "(> (+ (neg (^ n (^ t 2))) (* k t)) 0)",
		"1 < t <= n":                      "(and (< 1 t) (≤ t n))",
		"not tall or tall and t = 1":      "(or (not tall) (and tall (= t 1)))",
		"tall -> t = 1 -> n = 2":          "(⇒ tall (⇒ (= t 1) (= n 2)))",
		"forall j in 1..t: j < n or tall": "(forall (.. 1 t) (or (< j n) tall))",
		"Pr[tall | t = 1] < 1":            "(< (Pr tall (= t 1)) 1)",
		`\frac{2t}{n} \le HEIGHT`:         "(≤ (/ (* 2 t) n) height)",
		"depth(pick_t) >= min(1, t, n)":   "(≥ (depth (pick t)) (min 1 t n))",
	} {
		if got := shape(langtest.Read(t, source)); got != want {
			t.Errorf("%s is read as %s", source, got)
		}
	}
}

func TestEachNameIsResolvedAsItIsRead(t *testing.T) {
	sum := langtest.Read(t, "forall a in 1..t: exists v in vertices: a + k + depth(v) > 0").Body().Body().Args[0]
	a, k, depth := sum.Args[0].Args[0], sum.Args[0].Args[1], sum.Args[1]
	v := depth.Args[0]
	if a.Op != tree.Variable || a.Slot() != 0 || v.Slot() != 1 || v.Kind != tree.Vertex || k.Op != tree.Constant || depth.Word != langtest.Vocabulary().Named("depth") {
		t.Errorf("got %+v, %+v, %+v and %+v", a, k, depth, v)
	}
}

func TestAMistakeIsNamedAtItsColumn(t *testing.T) {
	for _, c := range []struct {
		source, cause string
		column        int
	}{
		{"n < heigth", "height", 5},
		{"rho(pick(1)) < n", "rho", 1},
		{"gcd(n, t) = 1", syntax.NoSpelling, 1},
		{"depth(1) < n", "vertex", 1},
		{"pick(1) < pick(2)", "vertex", 9},
		{"n + tall > 0", "condition", 3},
		{"(forall j in 1..t: j < n) and j < 2", `"j"`, 31},
		{"n < 1/2t", "two readings", 8},
		{"n < (t", ")", 7},
	} {
		_, err := langtest.Parse(c.source)
		mistake, ok := errors.AsType[*syntax.Error](err)
		if !ok || mistake.Column != c.column || !strings.Contains(mistake.Cause.Error(), c.cause) {
			t.Errorf("%s: got %v", c.source, err)
		}
	}
}

func TestAFormulaPastALimitIsRefused(t *testing.T) {
	deep := strings.Repeat("(", syntax.MaxNesting+1) + "tall" + strings.Repeat(")", syntax.MaxNesting+1)
	for _, source := range []string{deep, "tall" + strings.Repeat(" ", syntax.MaxLength)} {
		if _, err := langtest.Parse(source); err == nil {
			t.Errorf("%.20s… was read", source)
		}
	}
}
