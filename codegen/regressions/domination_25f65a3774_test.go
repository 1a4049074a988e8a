// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDomination25f65a3774 pins a counterexample to domination (without
// oldest-first).
//
// The claim as defined: On G, an edge that the competitor finds with its query
// number t′ ≤ t is in the isolated epoch's memory by round 2t′, unless a
// collision has been reported by then.
//
// False for this case: round of arrival (11) ≤ deadline (10).
func TestDomination25f65a3774(t *testing.T) {
	claim, err := claims.Lookup("domination")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{5, 6, 7, 3, 4, 10, 9, 8, 9, 12, 11, 0, 1},
		T:       5,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4, 5, 6, 7, 9, 10, 8, 11, 12},
		Queries: []graph.Vertex{0, 1, 2, 7, 8},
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
