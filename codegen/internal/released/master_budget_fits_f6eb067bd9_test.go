// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMasterBudgetFitsF6eb067bd9 pins a counterexample to master/budget-fits
// (class=19).
//
// The claim as defined: forall x in 1..t/class: 20·x ≤ t
//
// False for this case: 20·x (20) ≤ t (19).
//
// It fails with x = 1.
func TestMasterBudgetFitsF6eb067bd9(t *testing.T) {
	claim, err := claims.Lookup("master/budget-fits")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=19"),
		T: 19,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"class": "19",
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
