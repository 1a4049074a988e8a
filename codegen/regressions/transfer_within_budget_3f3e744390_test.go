// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferWithinBudget3f3e744390 pins a counterexample to
// transfer/within-budget (stretch=2).
//
// The claim as defined: (G and oldest_first and found ⇒ forall v in vertices:
// arrival(v) ≤ share·factor·time) and factor·stretch·time ≤ factor·t
//
// False for this case: factor·stretch·time (4) ≤ factor·t (2).
func TestTransferWithinBudget3f3e744390(t *testing.T) {
	claim, err := claims.Lookup("transfer/within-budget")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{0, 0},
		T:       1,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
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
