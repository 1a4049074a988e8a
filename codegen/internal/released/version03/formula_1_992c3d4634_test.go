// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestFormula1992c3d4634 pins a counterexample to formula-1.
//
// The claim as defined: Pr[not G] ≤ t/n
//
// False for this case: Pr[not G] (1) ≤ t/n (2/3).
func TestFormula1992c3d4634(t *testing.T) {
	claim, err := term.Statement{
		Name: "formula-1",
		Conclusion: term.Apply("≤",
			term.Apply("Pr",
				term.Apply("not", term.Atom("G"))),
			term.Apply("/", term.Atom("t"), term.Atom("n"))),
	}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
		T: 2,
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
