// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationBc41a0da5c pins a counterexample to domination (factor=1,
// without oldest-first).
//
// The claim as defined: On G, an edge that the competitor finds with its query
// number t′ ≤ t is in the isolated epoch's memory by round 2t′, unless a
// collision has been reported by then.
//
// False for this case: round of arrival (4) ≤ deadline (3).
func TestDominationBc41a0da5c(t *testing.T) {
	claim, err := claims.Lookup("domination")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{3, 4, 2, 0, 4},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4},
		Queries: []graph.Vertex{0, 1, 4},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "1",
		},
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
