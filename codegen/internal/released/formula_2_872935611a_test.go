// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestFormula2872935611a pins a counterexample to formula-2.
//
// The claim as defined: opt ≥ 100000
//
// False for this case: opt (~[9.031, 7088]) ≥ 100000 (100000).
func TestFormula2872935611a(t *testing.T) {
	claim, err := term.Statement{
		Name:       "formula-2",
		Conclusion: term.Apply("≥", term.Atom("opt"), term.Atom("100000")),
	}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("trunk:k=8,d=26"),
		Alpha: 2.5431121080110577e-15,
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
