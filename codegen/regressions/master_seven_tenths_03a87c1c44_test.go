// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestMasterSevenTenths03a87c1c44 pins a counterexample to master/seven-tenths
// (bad=21/100).
//
// The claim as defined: (20·opt < t + 1 and pr_bad ≤ bad ⇒ pr_epoch ≥
// share·(9/10 − bad)) and 9/10 − bad ≥ 7/10
//
// False for this case: 9/10 − bad (69/100) ≥ 7/10 (7/10).
func TestMasterSevenTenths03a87c1c44(t *testing.T) {
	claim, err := claims.Lookup("master/seven-tenths")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"bad": "21/100",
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
