// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationB3d1f8e18d pins a counterexample to domination (factor=3/2).
//
// The claim as defined: On G, an edge that the competitor finds with its query
// number t′ ≤ t is in the isolated epoch's memory by round 2t′, unless a
// collision has been reported by then.
//
// False for this case: round of arrival (41) ≤ deadline (40).
func TestDominationB3d1f8e18d(t *testing.T) {
	claim, err := claims.Lookup("domination")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{
			27, 42, 57, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
			16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 28, 29, 30, 31, 32,
			33, 34, 35, 36, 37, 38, 39, 40, 41, 0, 43, 44, 45, 46, 47, 48,
			49, 50, 51, 52, 53, 54, 55, 56, 1, 58, 59, 60, 61, 62, 63, 64,
			64,
		},
		T: 27,
		Stream: []graph.Vertex{
			0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
			16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
			32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47,
			48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63,
			64,
		},
		Queries: []graph.Vertex{
			0, 27, 28, 29, 30, 31, 32, 33, 34, 1, 42, 43, 44, 45, 46, 47,
			48, 49, 2, 57, 58, 59, 60, 61, 62, 63, 64,
		},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "3/2",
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
