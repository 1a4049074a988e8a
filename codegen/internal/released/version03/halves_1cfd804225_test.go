// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestHalves1cfd804225 pins a counterexample to halves.
//
// The claim as defined: opt ≤ n − 1
//
// False for this case: opt (2) ≤ n − 1 (1).
func TestHalves1cfd804225(t *testing.T) {
	claim, err := term.Statement{
		Name: "halves",
		Conclusion: term.Apply("≤",
			term.Atom("opt"),
			term.Apply("-", term.Atom("n"), term.Atom("1"))),
	}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
