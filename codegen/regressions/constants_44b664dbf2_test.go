// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestConstants44b664dbf2 pins a counterexample to constants (factor=399).
//
// The claim as defined: The arithmetic of the proofs works out: 15 and 60
// bring each bound on Pr[¬G] down to 1/10, 1/300 and 1/160 put the classes
// under the thresholds, and the losses multiply to 400.
//
// False for this case: 20·8/(2·(9/10 − 1/5) − 1) (400) ≤ factor (399).
func TestConstants44b664dbf2(t *testing.T) {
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
			"factor": "399",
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
