// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestFormula5a67ac1e54 pins a counterexample to formula.
//
// The claim as defined: If n ≥ 2^40, then queries ≥ 100.
//
// False for this case: queries (~[2.991, 3.009]) ≥ 100 (100).
func TestFormula5a67ac1e54(t *testing.T) {
	claim, err := term.Statement{
		Name: "formula",
		Conclusion: term.Apply("⇒",
			term.Apply("≥",
				term.Atom("n"),
				term.Apply("^", term.Atom("2"), term.Atom("40"))),
			term.Apply("≥", term.Atom("queries"), term.Atom("100"))),
	}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("constant:n=2^40"),
		Alpha: 7.629336324033172e-15,
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
