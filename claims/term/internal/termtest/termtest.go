// Package termtest has what the tests of the language share: random formulas, and a naive twin
// of the evaluation.
package termtest

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

// Compile returns a formula as a term and as a claim.
func Compile(t testing.TB, formula string) (term.Term, lemma.Claim) {
	t.Helper()
	parsed, err := term.Parse(formula, nil)
	if err != nil {
		t.Fatal(err)
	}
	c, err := term.Statement{Name: "formula", Conclusion: parsed}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	return parsed, c
}
