// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMasterBudgetFits3525d32135 pins a counterexample to master/budget-fits
// (times=40).
//
// The claim as defined: (opt ≤ t/class ⇒ floor(times·opt) ≤ t) and 20·t/class
// ≤ t
//
// False for this case: floor(times·opt) ([80, 81]) ≤ t (41).
func TestMasterBudgetFits3525d32135(t *testing.T) {
	claim, err := claims.Lookup("master/budget-fits")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:    generators.MustParse("blocks:n=41,parts=1x0+1+40x1@each"),
		T:    41,
		Seed: 825131337,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"times": "40",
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
