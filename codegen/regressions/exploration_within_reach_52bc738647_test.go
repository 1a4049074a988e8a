// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationWithinReach52bc738647 pins a counterexample to
// exploration/within-reach (reach=1).
//
// The claim as defined: If G and oldest_first, then reach(last) ≤
// reach·2^top_box(last).
//
// False for this case: reach(last) (3) ≤ reach·2^top_box(last) (2).
func TestExplorationWithinReach52bc738647(t *testing.T) {
	claim, err := claims.Lookup("exploration/within-reach")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{3, 4, 4, 4, 4},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4},
		Queries: []graph.Vertex{0, 3, 4},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"reach": "1",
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
