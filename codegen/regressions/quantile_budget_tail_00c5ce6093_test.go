// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudgetTail00c5ce6093 pins a counterexample to
// quantile-budget/tail (share=1/2).
//
// The claim as defined: If has_collision, then 1 − pr_success ≤ share·opt/(t +
// 1).
//
// False for this case: 1 − pr_success (1) ≤ share·opt/(t + 1) (1/2).
func TestQuantileBudgetTail00c5ce6093(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/tail")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/2",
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
