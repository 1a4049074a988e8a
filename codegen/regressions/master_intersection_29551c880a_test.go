// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestMasterIntersection29551c880a pins a counterexample to
// master/intersection (share=1/2).
//
// The claim as defined: Pr[G and (forall v in vertices: arrival(v) ≤ t)] ≥
// Pr[forall v in vertices: arrival(v) ≤ t] − share·Pr[not G]
//
// False for this case: Pr[G and (forall v in vertices: arrival(v) ≤ t)] (0) ≥
// Pr[forall v in vertices: arrival(v) ≤ t] − share·Pr[not G] (1/2).
func TestMasterIntersection29551c880a(t *testing.T) {
	claim, err := claims.Lookup("master/intersection")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/2",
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
