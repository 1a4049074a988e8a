// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMainLogarithmic65a6c36b6e pins a counterexample to
// theorem-main/logarithmic (hidden=29/10).
//
// The claim as defined: log(n) + 2 ≤ hidden·log(n)
//
// False for this case: log(n) + 2 (3) ≤ hidden·log(n) (29/10).
func TestTheoremMainLogarithmic65a6c36b6e(t *testing.T) {
	claim, err := claims.Lookup("theorem-main/logarithmic")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"hidden": "29/10",
		},
	})
	if err != nil {
		t.Fatal(err)
	}

	if outcome, err := weakened.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the weakened claim: %v", outcome)
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status == claims.Fails {
		t.Errorf("the case refutes the paper's version: %v", outcome)
	}
}
