// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestQuantileBudgetTwiceOpt3b8857e90b pins a counterexample to
// quantile-budget/twice-opt (near=3).
//
// The claim as defined: forall x in 1..2^60: forall q in 1..near·x: markov·q ≤
// 2·markov·x
//
// False for this case: markov·q (30) ≤ 2·markov·x (20).
//
// It fails with x = 1, q = 3.
func TestQuantileBudgetTwiceOpt3b8857e90b(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/twice-opt")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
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
