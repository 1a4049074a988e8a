package claimfile

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/term"
)

const sample = `
[[claim]]
name = "ratio"
formula = "queries <= c * opt + d + e"
expect = "refuted"
constants = { c = "4/3", d = 0.1, e = 1_000 }
hypotheses = { collision = "has_collision" }
`

func TestConstantsStayExact(t *testing.T) {
	specs, err := parse([]byte(sample))
	if err != nil {
		t.Fatal(err)
	}
	c, err := (Catalogue{}).Claim(specs[0])
	if got := fmt.Sprint(c.Const("c"), c.Const("d"), c.Const("e"), c.HypothesisNames(), c.Expect); err != nil || got != "4/3 1/10 1000 [collision]refuted" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestHarmlessSpacesInConstants(t *testing.T) {
	for text, want := range map[string]string{" 4 / 3 ": "4/3", "2 ^ 4": "16", "- 3": "-3", "12 000": "12000"} {
		specs, err := parse([]byte(strings.Replace(sample, "4/3", text, 1)))
		if err != nil {
			t.Fatal(err)
		}
		if c, err := (Catalogue{}).Claim(specs[0]); err != nil || c.Const("c").String() != want {
			t.Errorf("%q: got %v, %v", text, c.Constants, err)
		}
	}
}

func TestMistakes(t *testing.T) {
	for _, c := range [][3]string{
		{"[[claim]]", "[[claim]]\nwithout = ['x']", "is no step"},
		{"[[claim]]", "[[claim]]\nbuiltin = 'boxes'", "both a formula and a builtin"},
		{"[[claim]]", "[[claim]]\nweakenings = ['g=1']", `unknown constant "g"`},
		{"[[claim]]", "[[claim]]\nstep = [{name = 's', formula = 'n > c', without = ['x']}]", `unknown hypothesis "x"`},
		{"[[claim]]", "[[claim]]\nstep = [{name = 's', formula = 'n > c', constants = {c = 1}}]", "a constant named c already"},
		{"[[claim]]", "[[claim]]\nstep = [{name = 's', formula = 'n > 1', step = [{}]}]", "steps of its own"},
		{"expect", "expcet", `line 5: unknown key "expcet"; nearest: expect`},
		{`"refuted"`, `"false"`, `unknown verdict "false"`},
		{"c * opt", "c * * opt", "claim 1: ratio: column 16"},
		{`"has_collision"`, `"n"`, "hypothesis collision: column 2"},
		{"0.1", "true", `line 6: d takes a number, such as 2 or "4/3", not true`},
		{`"4/3"`, `"1 1/2"`, `constant c: "1 1/2" is not a number`},
		{`"4/3"`, `"1 100/3"`, `constant c: "1 100/3" is not a number`},
		{`"4/3"`, `"1 5"`, `constant c: "1 5" is not a number`},
		{"d = 0.1", `d = 0.1, "a b" = 1`, `constant "a b"`},
		{`name = "ratio"`, "", "a name needs"},
		{`"ratio"`, `"ratio`, "line 3"},
		{sample, sample + sample, "used twice"},
		{sample, "", "0 [[claim]] tables"},

		// What would be lost.
		{"expect", "Formula = 'n > 1'\nexpect", "line 5: key formula is already defined"},
		{"{ c = ", "{ c.d = ", "c takes a number, such as 2 or \"4/3\", so it has no part d"},
		{"constants = {", "constants.c.d = 1 #", "no part d"},
		{"hypotheses = {", "[claim.hypotheses.a]\nb = 'n > 1' #", "a takes text in quotes, not a table"},
		{"d = 0.1", "d = 0.1, protect = 1", "give --set protect=1"},
		{"c * opt", "max(c, 1,000) * opt", "column 20: a number has no comma"},
		{"expect", "max_n = 0\nexpect", "max_n takes a whole number from 2 on"},

		// Slips of the syntax.
		{`"ratio"`, "“ratio”", "line 3, column 8: these are curly quotes"},
		{`"has_collision"`, "‘has_collision’", "curly quotes"},
		{"[[claim]]", "", "line 3: name belongs to a claim, so the line [[claim]] must come before it"},
		{sample, sample + strings.TrimPrefix(sample, "\n[[claim]]"), "each claim starts with its own [[claim]]"},
		{"name = ", "name =\u00a0", "no-break space"},
		{"[[claim]]", "[[claims]]", "nearest: claim"},
		{sample, sample + "[[step]]", "headed [[claim.step]]"},
		{`"ratio"`, "ratio", `the quotes are missing: write "ratio"`},
		{`"queries <= c * opt + d + e"`, "2 * opt >= queries # twice", `write "2 * opt >= queries"`},
		{`"4/3"`, "4/3", `write "4/3"`},
		{`"has_collision"`, "true", "collision takes text in quotes, not true"},
		{`{ collision = "has_collision" }`, `["has_collision"]`, `hypotheses takes a table that names each one, such as { large = "n > 2" }, not a list`},
		{`{ collision = "has_collision" }`, `"has_collision"`, "not text"},
		{"hypotheses = {", "[[claim.hypotheses]] #", "not a list of tables"},
		{"expect", "weakenings = 'c=1'\nexpect", "weakenings takes a list of texts"},
		{"expect", "max_n = '7'\nexpect", "without quotes, not text"},
		{"expect", "step = ['a']\nexpect", "step takes tables"},
		{"c * opt", `\rho`, `line 4: in double quotes a backslash starts an escape, so \rho is not kept`},
		{"c * opt", `c \times opt`, `so \times is not kept`},
		{"<= c", `\le c`, `so \le is not kept`},
		{"<= c", `\underline c`, `so \underline is not kept`},
		{"<= c", `\\lesssim c`, `cannot read \lesssim`},
	} {
		if _, err := parse([]byte(strings.Replace(sample, c[0], c[1], 1))); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %q", c[1], err, c[2])
		}
	}
}

func TestKeysInCapitalsLoseNothing(t *testing.T) {
	const text = `
[[Claim]]
NAME = "first"
About = "Two\nlines\tand C:\\rho"
Formula = "n > 1"
[[claim.Step]]
name = "a"
formula = "n > C"
Constants.C = 1
[[claim.step]]
name = "b"
formula = "n > 0"
[[claim]]
name = "second"
formula = "n > 1"
`
	specs, err := parse([]byte(text))
	if err != nil || len(specs) != 2 || fmt.Sprint(specs[0].StepNames()) != "[first/a first/b]" || specs[0].Definition.About != "Two\nlines\tand C:\\rho" {
		t.Errorf("got %+v, %v", specs, err)
	}
}

func TestInputPastALimitIsRefused(t *testing.T) {
	lines := func(count int, format string) (text string) {
		var b strings.Builder
		for i := range count {
			fmt.Fprintf(&b, format+"\n", i)
		}
		return b.String()
	}
	const head = "[[claim]]\nname = 'c'\nformula = 'n > 1'\n"
	steps := func(count int) string { return lines(count, "[[claim.step]]\nname = 's%d'\nformula = 'n > 1'") }
	for text, want := range map[string]string{
		head + lines(90_000, "k%d = 1"): `line 4: unknown key "k0"`,
		head + steps(1000):              "1000 claims and steps",
		head + "[claim.hypotheses]\n" + lines(1000, "h%d = 'n > 1'") + steps(999): "256 hypotheses",
		head + "[claim.hypotheses]\n" + lines(250, "h%d = 'n > 1'") + steps(999):  "each step counts the constants and hypotheses that it shares",
		head + "weakenings = [" + lines(300, "'c=%d',") + "]":                     "weakenings may list 256",
		head + "step = " + strings.Repeat("[", 100_000):                           "nested",
	} {
		if _, err := parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.70q: got %.200v, want %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sample)
	f.Add("[[claim]]\nname='a'\nformula='n>c'\n[claim.constants]\nc=[1]\n")
	f.Fuzz(func(t *testing.T, text string) {
		if specs, err := parse([]byte(text)); err == nil {
			if _, err := (Catalogue{}).Claims(specs); err != nil {
				t.Errorf("accepted, and then: %v", err)
			}
		}
	})
}

func parse(text []byte) ([]Spec, error) {
	file, err := term.ReadFile(text)
	if err != nil {
		return nil, err
	}
	sources, err := join([]namedFile{{"claims.toml", file}}, nil)
	return sources.Claims, err
}
