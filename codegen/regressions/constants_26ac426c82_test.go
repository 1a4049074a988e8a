// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestConstants26ac426c82 pins a counterexample to constants (warm=13).
//
// The claim as defined: The arithmetic of the proofs works out: 15 and 60
// bring each bound on Pr[¬G] down to 1/10, 1/300 and 1/160 put the classes
// under the thresholds, and the losses multiply to 400.
//
// False for this case: 20·(25/24)·(5/6)/warm^2 (625/6084) ≤ 1/10 (1/10).
func TestConstants26ac426c82(t *testing.T) {
	claim, err := claims.Lookup("constants")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2^12"),
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"warm": "13",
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
