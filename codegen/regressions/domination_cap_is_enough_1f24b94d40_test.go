// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestDominationCapIsEnough1f24b94d40 pins a counterexample to
// domination/cap-is-enough (extra=1).
//
// The claim as defined: forall l in 1..2^62: cap(l) ≥ l + extra
//
// False for this case: cap(l) (1) ≥ l + extra (2).
//
// It fails with l = 1.
func TestDominationCapIsEnough1f24b94d40(t *testing.T) {
	claim, err := claims.Lookup("domination/cap-is-enough")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"extra": "1",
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
