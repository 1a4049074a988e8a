// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferEdges7c766eb487 pins a counterexample to transfer/edges
// (back=0).
//
// The claim as defined: forall k in 1..roots: forall m in 1..reach(k):
// f(step(r(k), m − back)) = step(r(k), m)
//
// False for this case: f(step(r(k), m − back)) = step(r(k), m).
//
// It fails with k = 1, m = 1.
func TestTransferEdges7c766eb487(t *testing.T) {
	claim, err := claims.Lookup("transfer/edges")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 0},
		T:       1,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"back": "0",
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
