package term_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

var readings = map[string]string{
	"queries <= 4/3 * opt":                 "queries ≤ 4/3·opt",
	"1 − pr_good ≤ t²/𝑛":                   "1 − pr_good ≤ t^2/n",
	"-2^2 < 2**-1 - (1 - c)":               "−2^2 < 2^(−1) − (1 − c)",
	"2^3^2 >= ⌊√n⌋ × ⌈log2(n)⌉":            "2^(3^2) ≥ floor(sqrt(n))·ceil(log(n))",
	"1 < t <= n":                           "1 < t and t ≤ n",
	"!has_collision || n != 2 && t == 0.1": "not has_collision or n ≠ 2 and t = 0.1",
	"t > 1 implies (n > 2 => OPT < n)":     "t > 1 ⇒ n > 2 ⇒ opt < n",
	"(t > 1 -> n > 2) -> min(n, t, 3) > 1": "(t > 1 ⇒ n > 2) ⇒ min(n, t, 3) > 1",
}

func TestReadings(t *testing.T) {
	for source, want := range readings {
		if got, err := term.Parse(source, []string{"c"}); err != nil || got.String() != want {
			t.Errorf("%s: got %s, %v; want %s", source, got, err, want)
		}
	}
}

var mistakes = map[string]string{
	"":               "column 1: the formula ends too early",
	"opt ≤ ≤ n":      `column 7: expected a number or a name, not "≤"`,
	"opt ≤ 2n":       "column 8: expected an operator",
	"querys < n":     `column 1: unknown name "querys"; nearest: queries`,
	"(n < 2":         `column 7: expected ")"`,
	"n + 1":          "column 6: this is a number",
	"n and t < 2":    "column 3: and needs a condition",
	"(n < 2) + 1 <2": "column 9: + needs a number",
	"log(n, 2) < 1":  "column 1: log takes 1",
	"n $ 2":          "column 3: unexpected character",
	"n^1001 > 0":     "column 2: the exponent is past the limit",
	"2^9^9^9^9 > n":  "the exponent is past the limit",
	"1e99999 > n":    "column 1: the number is past the limit",

	strings.Repeat("(", 60) + "n":         "nested deeper",
	strings.Repeat("not ", 60) + "n":      "nested deeper",
	strings.Repeat("n+", 1000) + "n > 10": "the limit is 2000",
}

func TestMistakesShowTheirColumn(t *testing.T) {
	for source, want := range mistakes {
		if _, err := term.Parse(source, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %q", source, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, source := range slices.AppendSeq(slices.Collect(maps.Keys(readings)), maps.Keys(mistakes)) {
		f.Add(source)
	}
	f.Fuzz(func(t *testing.T, source string) {
		parsed, err := term.Parse(source, nil)
		if err != nil || len(source) > 80 {
			return
		}
		if again, err := term.Parse(parsed.String(), nil); err != nil || !gocmp.Equal(again, parsed) {
			t.Fatalf("%q prints as %q, which reads as %q, %v", source, parsed, again, err)
		}
		c, err := term.Statement{Name: "fuzz", Conclusion: parsed}.Claim()
		if err != nil {
			t.Fatal(err)
		}
		if _, err := c.Try(lemma.Case{F: graph.Table{1, 2, 1}, T: 2}); err != nil && strings.Contains(err.Error(), "panic") {
			t.Fatal(err)
		}
	})
}
