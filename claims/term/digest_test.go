package term_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

func digestOf(t *testing.T, d term.Definition, change lemma.Change) string {
	t.Helper()
	c, err := term.Named{Name: fmt.Sprint("claim-", len(d.Formula)), Definition: d}.Claim(nil)
	if err == nil {
		c, err = c.With(change)
	}
	if err != nil {
		t.Fatal(err)
	}
	return c.Digest()
}

func TestADigestGoesByMeaning(t *testing.T) {
	const formula = "G -> sum(j in 1..t: min(rho(r(j)), 2)) <= k * t + 1/2"
	base := term.Definition{Formula: formula, Constants: map[string]string{"k": "2", "idle": "7"}}
	edited := func(old, now string) term.Definition {
		return term.Definition{Formula: strings.ReplaceAll(formula, old, now), Constants: base.Constants}
	}
	set := func(name, value string) lemma.Change { return lemma.Change{Set: map[string]string{name: value}} }
	// Saved runs have digests, so this one must never change.
	want := "ec8a5d86bf23016b06633f564b54e261"
	for name, c := range map[string]struct {
		term.Definition
		change lemma.Change
		same   bool
	}{
		"as it is":                 {base, lemma.Change{}, true},
		"another variable":         {edited("j", "i"), lemma.Change{}, true},
		"another spelling":         {edited("<= k * t", "≤ (k·t)"), lemma.Change{}, true},
		"a numeral":                {edited("2))", "2.0))"), lemma.Change{}, true},
		"a constant it lacks":      {base, set("idle", "8"), true},
		"walkers that it lacks":    {base, set("cap-base", "3"), true},
		"a named hypothesis":       {term.Definition{Formula: formula[len("G -> "):], Constants: base.Constants, Hypotheses: map[string]string{"good": "G"}}, lemma.Change{}, true},
		"its constant":             {base, set("k", "3"), false},
		"a constant of G":          {base, set("protect", "3"), false},
		"no hypothesis":            {base, lemma.Change{Drop: []string{"good-event"}}, false},
		"a strict inequality":      {edited("<=", "<"), lemma.Change{}, false},
		"another word":             {edited("rho", "sigma"), lemma.Change{}, false},
		"another number":           {edited("1/2", "1/3"), lemma.Change{}, false},
		"other brackets":           {edited("t + 1/2", "(t + 1/2)"), lemma.Change{}, false},
		"t in place of a variable": {edited("r(j)", "r(t)"), lemma.Change{}, false},
	} {
		if got := digestOf(t, c.Definition, c.change); (got == want) != c.same {
			t.Errorf("%s: the digest is %s", name, got)
		}
	}
}

func TestADigestKeepsVariablesApart(t *testing.T) {
	digest := func(body string) string {
		return digestOf(t, term.Definition{Formula: "forall a in 1..n: exists b in 1..n: " + body}, lemma.Change{})
	}
	if digest("a <= b") == digest("b <= a") {
		t.Error("swapping two variables changed nothing")
	}
}
