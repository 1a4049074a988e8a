// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationOpenIsPaid81d4f04200 pins a counterexample to
// domination/open-is-paid (without oldest-first).
//
// The claim as defined: If G and oldest_first, then forall j in 1..last − 1:
// open(j) ⇒ reach(j) ≥ reach(last).
//
// False for this case: reach(j) (1) ≥ reach(last) (2).
//
// It fails with j = 1.
func TestDominationOpenIsPaid81d4f04200(t *testing.T) {
	claim, err := claims.Lookup("domination/open-is-paid")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{3, 4, 4, 4, 4},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4},
		Queries: []graph.Vertex{0, 1, 4},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"oldest-first"},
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
