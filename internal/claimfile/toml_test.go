package claimfile

import (
	"fmt"
	"strings"
	"testing"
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
	specs, err := (Catalogue{}).parse([]byte(sample))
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
		specs, err := (Catalogue{}).parse([]byte(strings.Replace(sample, "4/3", text, 1)))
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
		{"0.1", "true", `constant d: "true" is not a number`},
		{`"4/3"`, `"1 1/2"`, `constant c: "1 1/2" is not a number`},
		{`"4/3"`, `"1 100/3"`, `constant c: "1 100/3" is not a number`},
		{`"4/3"`, `"1 5"`, `constant c: "1 5" is not a number`},
		{"d = 0.1", `d = 0.1, "a b" = 1`, `constant "a b"`},
		{`name = "ratio"`, "", "a name needs"},
		{`"ratio"`, `"ratio`, "line 3"},
		{sample, sample + sample, "used twice"},
		{sample, "", "0 [[claim]] tables"},
	} {
		if _, err := (Catalogue{}).parse([]byte(strings.Replace(sample, c[0], c[1], 1))); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %q", c[1], err, c[2])
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sample)
	f.Add("[[claim]]\nname='a'\nformula='n>c'\n[claim.constants]\nc=[1]\n")
	f.Fuzz(func(t *testing.T, text string) {
		if specs, err := (Catalogue{}).parse([]byte(text)); err == nil {
			if _, err := (Catalogue{}).Claims(specs); err != nil {
				t.Errorf("accepted, and then: %v", err)
			}
		}
	})
}
