// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferWithinBudget95946a7712 pins a counterexample to
// transfer/within-budget (share=1/4).
//
// The claim as defined: (G and oldest_first and found ⇒ forall v in vertices:
// arrival(v) ≤ share·factor·time) and factor·stretch·time ≤ factor·t
//
// False for this case: round of arrival (2) ≤ share·factor·time (1).
//
// It fails with v = vertex 0.
func TestTransferWithinBudget95946a7712(t *testing.T) {
	claim, err := claims.Lookup("transfer/within-budget")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{0, 0, 0},
		T:       2,
		Stream:  []graph.Vertex{1, 2, 0},
		Queries: []graph.Vertex{1, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/4",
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
