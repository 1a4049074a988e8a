// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOldestFirstEqualCostF30fdf9f17 pins a counterexample to
// oldest-first/equal-cost (extra=1).
//
// The claim as defined: The construction expects as many queries as the policy
// that it imitates.
//
// False for this case: the construction's queries (2) = the policy's + extra
// (3).
func TestOldestFirstEqualCostF30fdf9f17(t *testing.T) {
	claim, err := claims.Lookup("oldest-first/equal-cost")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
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
