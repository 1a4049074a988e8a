// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestMasterQueriesAtBudgetA1a41d7daf pins a counterexample to
// master/queries-at-budget (times=1/2).
//
// The claim as defined: If pr_epoch ≥ 7/10, then queries ≤ times·t·(log(n) +
// 2).
//
// False for this case: queries (2) ≤ times·t·(log(n) + 2) (3/2).
func TestMasterQueriesAtBudgetA1a41d7daf(t *testing.T) {
	claim, err := claims.Lookup("master/queries-at-budget")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"times": "1/2",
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
