// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTransferWithinBudgetA73a5ec98d pins a counterexample to
// transfer/within-budget (stretch=2).
//
// The claim as defined: forall q in 1..stretch·t: factor·q ≤ factor·t
//
// False for this case: factor·q (4) ≤ factor·t (2).
//
// It fails with q = 2.
func TestTransferWithinBudgetA73a5ec98d(t *testing.T) {
	claim, err := claims.Lookup("transfer/within-budget")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"stretch": "2",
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
