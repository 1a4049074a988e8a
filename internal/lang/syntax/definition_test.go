package syntax_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/lang/langtest"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// parseWith reads a condition under some definitions, each as in "twice(x) = 2 * x".
func parseWith(source string, definitions ...string) (*tree.Expr, error) {
	words := langtest.Vocabulary()
	for _, text := range definitions {
		left, formula, _ := strings.Cut(text, " = ")
		head, err := langtest.Notation.ParseHead(left)
		if err == nil {
			words, err = langtest.Notation.Define(words, head, formula)
		}
		if err != nil {
			return nil, err
		}
	}
	parsed, err := langtest.Notation.Parse(source, tree.Scope{Words: words, Constants: []string{"k"}}, tree.Condition)
	return parsed.Expr, err
}

func canonical(e *tree.Expr) string {
	var text strings.Builder
	e.WriteCanonical(&text)
	return text.String()
}

var definitions = []string{
	"twice(x) = 2 * x", "slack = k + 1", "own(k) = k + 1", "first = pick(1)", "below(v, x) = depth(v) < x", "both(P, Q) = P and Q",
	"upto(x) = sum(j in 1..t: j * x)", "table(x) = upto(upto(x))", "hits(v) = Pr[pick(1) = v]", "stays = pick(1) = given(pick(1))",
}

func TestAUseMeansItsFormulaAndPrintsAsItsName(t *testing.T) {
	for source, meant := range map[string]string{
		"twice(n + 1)^2 > slack·n":                "(2 * (n + 1))^2 > (k + 1) * n",
		"own(t) > k":                              "t + 1 > k",
		"both(below(first, twice(t)), tall)":      "depth(pick(1)) < 2 * t and tall",
		"forall j in 1..n: upto(j) > 0":           "forall a in 1..n: sum(b in 1..t: b * a) > 0",
		"upto(sum(j in 1..n: j)) > 0":             "sum(a in 1..t: a * sum(b in 1..n: b)) > 0",
		"forall j in 1..n: table(j) > 0":          "forall a in 1..n: sum(b in 1..t: b * sum(c in 1..t: c * a)) > 0",
		"hits(pick(t)) < 1":                       "Pr[pick(1) = given(pick(t))] < 1",
		"forall v in vertices: hits(v) < 1":       "forall v in vertices: Pr[pick(1) = v] < 1",
		"Pr[below(first, 2) | stays] < 1":         "Pr[depth(pick(1)) < 2 | pick(1) = given(pick(1))] < 1",
		"Pr[hits(first) < 1 | first = first] = 1": "Pr[Pr[pick(1) = given(pick(1))] < 1 | pick(1) = pick(1)] = 1",
	} {
		got, err := parseWith(source, definitions...)
		if err != nil {
			t.Fatal(err)
		}
		want := langtest.Read(t, meant)
		if canonical(got) != canonical(want) || got.Reads != want.Reads || printer.Text(got) != source {
			t.Errorf("%s prints as %s, and means %s", source, printer.Text(got), printer.Text(got.Rewritten(func(e *tree.Expr) *tree.Expr { return e })))
		}
	}
}

func TestABadDefinitionOrUseIsRefused(t *testing.T) {
	for want, c := range map[string][]string{
		"has the name height already":   {"tall", "height = 1"},
		"has the name in already":       {"tall", "f(in) = 1"},
		"n has a meaning already":       {"tall", "f(n) = 1"},
		"has the name x twice":          {"tall", "f(x, x) = 1"},
		"is named as in":                {"tall", "f(x + 1) = 1"},
		"takes 1 argument(s), not 2":    {"f(1, 2) > 0", "f(x) = x"},
		`expected "(" after f`:          {"f > 0", "f(x) = x"},
		"slack takes no argument":       {"slack(2) > 0", "slack = 1"},
		`unknown name "j"`:              {"forall j in 1..t: slack > 0", "slack = j"},
		`unknown name "later"`:          {"early > 0", "early = later", "later = 1"},
		"depth needs a vertex":          {"f(1) > 0", "f(v) = depth(v)"},
		"given belongs inside":          {"stays", "stays = pick(1) = given(pick(1))"},
		"has two readings":              {"Pr[stays(pick(1))] > 0", "stays(v) = v = given(v)"},
		"this is a range":               {"forall v in all: tall", "all = vertices"},
		"slack has a meaning already":   {"forall slack in 1..t: tall", "slack = 1"},
		"an argument of f cannot be a ": {"f(vertices) > 0", "f(x) = 1"},
	} {
		if _, err := parseWith(c[0], c[1:]...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", c, err, want)
		}
	}
}

func TestTheLimitCountsEachUseWrittenOut(t *testing.T) {
	doubling, chain := []string{"d0(x) = x + x"}, []string{"d0(x) = sum(j in 1..2: x)"}
	for i := range 200 {
		doubling = append(doubling, fmt.Sprintf("d%d(x) = d%d(d%[2]d(x))", i+1, i))
		chain = append(chain, fmt.Sprintf("d%d(x) = d%d(x)", i+1, i))
	}
	if _, err := parseWith("d200(n) > 0", chain...); err != nil {
		t.Error(err)
	}
	for _, source := range []string{"d200(n) > 0", strings.Repeat("d0(", 40) + "n" + strings.Repeat(")", 40) + " > 0", strings.Repeat("d3(n) + ", 4) + "1 > 0"} {
		if _, err := parseWith(source, doubling...); !errors.Is(err, tree.ErrTooLong) {
			t.Errorf("%s: got %v", source, err)
		}
	}
}
