// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestWalkShape9f40ed9e30 pins a counterexample to walk-shape (tail=2).
//
// The claim as defined: The walk from u meets ρ(u) ≤ n distinct vertices and
// then returns to step σ(u). Its type is ⌊log ρ(u)⌋, and its edges hold a
// collision exactly when σ(u) ≥ 1.
//
// False for this case: the walk holds a collision exactly when σ ≥ tail.
func TestWalkShape9f40ed9e30(t *testing.T) {
	claim, err := claims.Lookup("walk-shape")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"tail": "2",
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
