// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestMasterKeepsPaceCe25e6aae8 pins a counterexample to master/keeps-pace
// (rounds=1/2).
//
// The claim as defined: The isolated epoch succeeds with probability p ≥
// Pr[success] − Pr[¬G].
//
// False for this case: Pr[success] − Pr[¬G] (1/3) ≤ p (0).
func TestMasterKeepsPaceCe25e6aae8(t *testing.T) {
	claim, err := claims.Lookup("master/keeps-pace")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 0},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"rounds": "1/2",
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
