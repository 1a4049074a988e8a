// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestMasterBudgetFitsC647db2f46 pins a counterexample to master/budget-fits
// (class=19).
//
// The claim as defined: (opt ≤ t/class ⇒ floor(times·opt) ≤ t) and 20·t/class
// ≤ t
//
// False for this case: 20·t/class (20/19) ≤ t (1).
func TestMasterBudgetFitsC647db2f46(t *testing.T) {
	claim, err := claims.Lookup("master/budget-fits")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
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
