// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudgetEndsWithCollision74b857ffa9 pins a counterexample to
// quantile-budget/ends-with-collision (without has-collision).
//
// The claim as defined: If f has a collision, a competitor halts only at a
// witness.
//
// False for this case: each run that halts has a witness.
func TestQuantileBudgetEndsWithCollision74b857ffa9(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/ends-with-collision")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{1, 0},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"has-collision"},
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
