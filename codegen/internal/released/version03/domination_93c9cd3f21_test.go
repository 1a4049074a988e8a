// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDomination93c9cd3f21 pins a counterexample to domination (factor=1).
//
// The claim as defined: On G, an edge that the competitor finds with its query
// number t′ ≤ t is in the isolated epoch's memory by round 2t′, unless a
// collision has been reported by then.
//
// False for this case: round of arrival (7) ≤ deadline (6).
func TestDomination93c9cd3f21(t *testing.T) {
	claim, err := claims.Lookup("domination")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{6, 9, 2, 3, 4, 5, 7, 8, 0, 10, 10},
		T:       6,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10},
		Queries: []graph.Vertex{0, 6, 7, 1, 9, 10},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "1",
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
