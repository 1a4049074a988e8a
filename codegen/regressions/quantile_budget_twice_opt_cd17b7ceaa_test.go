// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudgetTwiceOptCd17b7ceaa pins a counterexample to
// quantile-budget/twice-opt (near=3).
//
// The claim as defined: (has_collision and t + 1 > markov·near·opt ⇒
// pr_success ≥ 9/10) and markov·near ≤ 2·markov
//
// False for this case: markov·near (30) ≤ 2·markov (20).
func TestQuantileBudgetTwiceOptCd17b7ceaa(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/twice-opt")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"near": "3",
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
