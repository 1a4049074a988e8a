// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestDominationWalkerExistsDb3e48e0bb pins a counterexample to
// domination/walker-exists (stretch=2).
//
// The claim as defined: forall l in 1..stretch·t: cap(l) ≤ cap(n)
//
// False for this case: cap(l) (4) ≤ cap(n) (2).
//
// It fails with l = 3.
func TestDominationWalkerExistsDb3e48e0bb(t *testing.T) {
	claim, err := claims.Lookup("domination/walker-exists")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"stretch": "2",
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
