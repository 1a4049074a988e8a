// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestShortTailA4bf5c3f21 pins a counterexample to short/tail.
//
// The claim as defined: forall v in vertices: 2·rho(v) ≤ c·n
//
// False for this case: 2·rho(v) (4) ≤ c·n (2).
//
// It fails with v = vertex 1.
func TestShortTailA4bf5c3f21(t *testing.T) {
	claim, err := term.Statement{
		Name: "short/tail",
		Conclusion: term.Apply("forall",
			term.Atom("v"),
			term.Atom("vertices"),
			term.Apply("≤",
				term.Apply("*",
					term.Atom("2"),
					term.Apply("rho", term.Atom("v"))),
				term.Apply("*", term.Atom("c"), term.Atom("n")))),
		Constants: map[string]string{
			"c":     "1",
			"spare": "7",
		},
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
