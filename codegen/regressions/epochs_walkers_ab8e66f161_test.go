// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestEpochsWalkersAb8e66f161 pins a counterexample to epochs/walkers
// (extra=19/10).
//
// The claim as defined: ceil(log(n)) + 1 ≤ log(n) + extra
//
// False for this case: ceil(log(n)) + 1 (6) ≤ log(n) + extra (≈5.987).
func TestEpochsWalkersAb8e66f161(t *testing.T) {
	claim, err := claims.Lookup("epochs/walkers")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=17"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"extra": "19/10",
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
