// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudgetHasCollisionB51df7150a pins a counterexample to
// quantile-budget/has-collision (extra=1).
//
// The claim as defined: If opt < n + extra, then has_collision.
//
// False for this case: has_collision (0) = 1 (1).
func TestQuantileBudgetHasCollisionB51df7150a(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/has-collision")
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
