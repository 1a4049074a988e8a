// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestMasterGoodAtBudgetE856f84848 pins a counterexample to
// master/good-at-budget (bad=1/10).
//
// The claim as defined: If (forall s in 1..t: pr_good(s) ≥ 4/5), then forall s
// in 1..t: pr_bad(s) ≤ bad.
//
// False for this case: pr_bad(s) (1/6) ≤ bad (1/10).
//
// It fails with s = 2.
func TestMasterGoodAtBudgetE856f84848(t *testing.T) {
	claim, err := claims.Lookup("master/good-at-budget")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 2, 3},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"bad": "1/10",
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
