// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestNoCollisionWitnessB9ed7c914a pins a counterexample to
// no-collision-witness (extra=1).
//
// The claim as defined: While one edge is unknown, the known ones also fit a
// function with a collision, so no correct algorithm can rule one out. A
// permutation thus costs n queries, and OPT(f) < n means that f has a
// collision.
//
// False for this case: n + extra (3) ≤ OPT (2).
func TestNoCollisionWitnessB9ed7c914a(t *testing.T) {
	claim, err := claims.Lookup("no-collision-witness")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{1, 0},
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
