// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferEveryEdgeArrives359646404d pins a counterexample to
// transfer/every-edge-arrives (factor=1/2).
//
// The claim as defined: If G and oldest_first, then forall k in 1..roots:
// forall m in 1..reach(k): arrival(step(r(k), m − 1)) ≤ factor·time.
//
// False for this case: round of arrival (1) ≤ factor·time (1/2).
//
// It fails with k = 1, m = 1.
func TestTransferEveryEdgeArrives359646404d(t *testing.T) {
	claim, err := claims.Lookup("transfer/every-edge-arrives")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1},
		T:       1,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "1/2",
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
