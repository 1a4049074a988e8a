// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudgetMarkovC946a41651 pins a counterexample to
// quantile-budget/markov (share=1/2).
//
// The claim as defined: A policy with expected cost q takes s or more queries
// with probability at most q/s.
//
// False for this case: Pr[s or more queries] (1) ≤ share·q/s (1/2).
func TestQuantileBudgetMarkovC946a41651(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/markov")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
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
