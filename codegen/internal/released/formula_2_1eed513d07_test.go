// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestFormula21eed513d07 pins a counterexample to formula-2.
//
// The claim as defined: If n ≥ 100, then image_size > n/2.
//
// False for this case: image_size (50) > n/2 (50).
func TestFormula21eed513d07(t *testing.T) {
	claim, err := term.Statement{
		Name: "formula-2",
		Conclusion: term.Apply("⇒",
			term.Apply("≥", term.Atom("n"), term.Atom("100")),
			term.Apply(">",
				term.Atom("image_size"),
				term.Apply("/", term.Atom("n"), term.Atom("2")))),
	}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{
			0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
			16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 60, 27, 28, 0, 30, 59,
			32, 33, 71, 35, 5, 37, 58, 39, 40, 0, 42, 59, 60, 35, 56, 21,
			48, 32, 10, 51, 76, 15, 33, 55, 56, 30, 58, 59, 60, 61, 17, 60,
			48, 40, 61, 10, 42, 80, 61, 71, 80, 20, 15, 55, 76, 40, 78, 40,
			80, 76, 76, 25, 58, 85, 22, 10, 80, 56, 35, 56, 92, 92, 60, 27,
			71, 61, 85, 92,
		},
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
