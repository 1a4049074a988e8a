// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudgetTwiceOpt7d66488712 pins a counterexample to
// quantile-budget/twice-opt (markov=1/2).
//
// The claim as defined: (has_collision and t + 1 > markov·near·opt ⇒
// pr_success ≥ 9/10) and markov·near ≤ 2·markov
//
// False for this case: pr_success (1/2) ≥ 9/10 (9/10).
func TestQuantileBudgetTwiceOpt7d66488712(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/twice-opt")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"markov": "1/2",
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
