package term_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/termtest"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

var readings = map[string]string{
	"∀ x ∈ 1..t-1: ∃ v in vertices: ρ(v) = x":                "forall x in 1..t − 1: exists v in vertices: rho(v) = x",
	"(forall x in 1..2: x > 0) and 1 < let y = c: y":         "(forall x in 1..2: x > 0) and 1 < (let y = c: y)",
	"min(x in 1.5..n: x) < min(t, 2) + E[t | G||G]":          "min(x in 1.5..n: x) < min(t, 2) + E[t | G or G]",
	"G -> forall j in 1..t: G -> Pr[r(j) = given(r(j))] > 0": "G ⇒ forall j in 1..t: G ⇒ Pr[r(j) = given(r(j))] > 0",
	"queries <= 4/3 * opt":                                   "queries ≤ 4/3·opt",
	"1 − pr_good ≤ t²/𝑛":                                     "1 − pr_good ≤ t^2/n",
	"-2^2 < 2**-1 - (1 - c)":                                 "−2^2 < 2^(−1) − (1 − c)",
	"2^3^2 >= ⌊√n⌋ × ⌈log2(n)⌉":                              "2^(3^2) ≥ floor(sqrt(n))·ceil(log(n))",
	"G -> (found <-> t > 1)":                                 "G ⇒ (found ⇔ t > 1)",
	"(G -> found) <=> not G or found":                        "(G ⇒ found) ⇔ not G or found",
	"1 < t <= n":                                             "1 < t and t ≤ n",
	"!has_collision || n != 2 && t == 0.1":                   "not has_collision or n ≠ 2 and t = 0.1",
	"t > 1 implies (n > 2 => OPT < n)":                       "t > 1 ⇒ n > 2 ⇒ opt < n",
	"(t > 1 -> n > 2) -> min(n, t, 3) > 1":                   "(t > 1 ⇒ n > 2) ⇒ min(n, t, 3) > 1",
}

func TestReadings(t *testing.T) {
	for source, want := range readings {
		if got, err := term.Parse(source, []string{"c"}); err != nil || got.String() != want {
			t.Errorf("%s: got %s, %v; want %s", source, got, err, want)
		}
	}
}

var mistakes = map[string]string{
	"":                         "column 1: the formula ends too early",
	"opt ≤ ≤ n":                `column 7: expected a number or a name, not "≤"`,
	"opt ≤ n 2":                "column 9: expected an operator",
	"querys < n":               `column 1: unknown name "querys"; nearest: queries`,
	"(n < 2":                   `column 7: expected ")"`,
	"n + 1":                    "column 6: this is a number",
	"n and t < 2":              "column 3: and needs a condition",
	"(n < 2) + 1 <2":           "column 9: + needs a number",
	"log(n, 2) < 1":            "column 1: log takes 1",
	"n $ 2":                    "column 3: unexpected character",
	"n^1001 > 0":               "column 2: the exponent is past the limit",
	"2^9^9^9^9 > n":            "the exponent is past the limit",
	"r(1) < r(2)":              "column 6: < needs a number, but r(1) is a vertex",
	"f(r(1)) = 0":              "column 9: = needs a number, but f(r(1)) is a vertex",
	"rho(1) > 0":               "column 1: rho needs a vertex",
	"forall x 1..n: x > 0":     `column 10: expected "in", not "1"`,
	"forall x in n: x > 0":     `column 14: expected "..", not ":"`,
	"forall x in 1..n x > 0":   `column 18: expected ":", not "x"`,
	"forall t in 1..n: t > 0":  "column 8: t has a meaning already",
	"forall x in 1..n: x":      "column 1: forall needs a condition",
	"sum(x in 1..n: x) > x":    `column 21: unknown name "x"`,
	"Pr(G) > 0":                `column 1: expected "[" after Pr`,
	"Pr[G > 0":                 "column 6: > needs a number",
	"Pr[found] > 0":            "column 4: found is about the competitor",
	"before(before(time)) > 0": "cannot stand inside another before",
	"best(Pr[found]) > 0":      "found is about the competitor",
	"before(time, t) > 0":      "before takes one number, vertex or condition",
	"given(t) > 0":             "column 1: given belongs inside Pr or E",
	"rho > 0":                  `column 1: expected "(" after rho`,
	"vertices > 0":             "column 10: > needs a number, but vertices is a range",
	"G -> found <-> t > 1":     "two readings, (G ⇒ found) ⇔ t > 1 and G ⇒ (found ⇔ t > 1)",
	"G <-> found -> t > 1":     "two readings, G ⇔ (found ⇒ t > 1) and (G ⇔ found) ⇒ t > 1",
	"G <-> found <-> t > 1":    "two readings, (G ⇔ found) ⇔ t > 1 and (G ⇔ found) and (found ⇔ t > 1)",
	"1e99999 > n":              "column 1: the number is past the limit",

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

func TestACommaInANumberIsRefused(t *testing.T) {
	for source, refused := range map[string]bool{
		"max(n, 1,000) > 0": true, "max(n,1,500) > 0": true, "max(1,000) > 0": true, "min(n, 1,5) > 0": true, "n <= 1,000": true,
		"(1,000) < n": true, "log(1,024) < n": true, "forall x in 1..1,000: x > 0": true, "min(n, 2,000,000) > 0": true,
		"min(2,100) > 0": false, "min(t,2,3) > 0": false, "max(n, 1, 500) > 0": false, "in_box(1,0)": false, "min(1,0.5) > 0": false,
		"let x1 = 2: min(n, x1,500) > 0": false,
	} {
		if _, err := term.Parse(source, nil); (err != nil) != refused || refused && !strings.Contains(err.Error(), "a number has no comma") {
			t.Errorf("%s: got %v", source, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, source := range slices.AppendSeq(slices.Collect(maps.Keys(readings)), maps.Keys(mistakes)) {
		f.Add(source)
	}
	for _, source := range slices.Concat(slices.Sorted(maps.Keys(asOnPaper)), slices.Sorted(maps.Keys(twoReadings)), slices.Sorted(maps.Keys(withoutSpelling))) {
		f.Add(source)
	}
	for seed := range uint64(20) {
		f.Add(termtest.Arithmetic(seed).WithWalks().WithCompetitor().Formula(2))
		f.Add(termtest.Arithmetic(seed).WithWalks().WithChance().Formula(2))
	}
	f.Fuzz(func(t *testing.T, source string) {
		parsed, err := term.Parse(source, nil)
		if err != nil || len(source) > 160 {
			return
		}
		if again, err := term.Parse(parsed.String(), nil); err != nil || !gocmp.Equal(again, parsed) {
			t.Fatalf("%q prints as %q, which reads as %q, %v", source, parsed, again, err)
		}
		c, err := term.Statement{Name: "fuzz", Conclusion: parsed}.Claim()
		if err != nil {
			t.Fatal(err)
		}
		if _, err := c.Try(lemma.Case{F: graph.Table{1, 2, 1}, T: 2, Queries: []graph.Vertex{0, 1}}); err != nil && strings.Contains(err.Error(), "panic") {
			t.Fatal(err)
		}
	})
}
