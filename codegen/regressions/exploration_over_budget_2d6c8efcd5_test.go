// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestExplorationOverBudget2d6c8efcd5 pins a counterexample to
// exploration/over-budget (reach=1).
//
// The claim as defined: forall i in 0..62: room(i + 1)·(reach·2^i) + reach·2^i
// > t
//
// False for this case: room(i + 1)·(reach·2^i) + reach·2^i (2) > t (2).
//
// It fails with i = 0.
func TestExplorationOverBudget2d6c8efcd5(t *testing.T) {
	claim, err := claims.Lookup("exploration/over-budget")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"reach": "1",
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
