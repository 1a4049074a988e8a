// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestFormula22dba40761d pins a counterexample to formula-2.
//
// The claim as defined: abs(mod(n, 3) − 1) ≤ ln(2)
//
// False for this case: abs(mod(n, 3) − 1) (1) ≤ ln(2) (≈0.6931).
func TestFormula22dba40761d(t *testing.T) {
	claim, err := term.Statement{
		Name: "formula-2",
		Conclusion: term.Apply("≤",
			term.Apply("abs",
				term.Apply("-",
					term.Apply("mod", term.Atom("n"), term.Atom("3")),
					term.Atom("1"))),
			term.Apply("ln", term.Atom("2"))),
	}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
