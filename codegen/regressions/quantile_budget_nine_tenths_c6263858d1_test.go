// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudgetNineTenthsC6263858d1 pins a counterexample to
// quantile-budget/nine-tenths (markov=9).
//
// The claim as defined: (has_collision and t + 1 > markov·opt ⇒ pr_success ≥
// share·(1 − 1/markov)) and 1 − 1/markov ≥ 9/10
//
// False for this case: 1 − 1/markov (8/9) ≥ 9/10 (9/10).
func TestQuantileBudgetNineTenthsC6263858d1(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/nine-tenths")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"markov": "9",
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
