// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDomination592caf9dae pins a counterexample to domination (without
// good-event).
//
// The claim as defined: On G, an edge that the competitor finds with its query
// number t′ ≤ t is in the isolated epoch's memory by round 2t′, unless a
// collision has been reported by then.
//
// False for this case: round of arrival (11) ≤ deadline (10).
func TestDomination592caf9dae(t *testing.T) {
	claim, err := claims.Lookup("domination")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 8, 3, 7, 2, 6, 7, 5, 9, 10, 4},
		T:       5,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 6},
		Queries: []graph.Vertex{0, 2, 4, 5, 6},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"good-event"},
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
