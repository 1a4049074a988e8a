// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestMasterAllArrivedE8dbf325b4 pins a counterexample to master/all-arrived
// (without collision).
//
// The claim as defined: If has_collision and (forall v in vertices: arrival(v)
// ≤ 2·t), then reported(2·t − early).
//
// False for this case: reported(2·t − early).
func TestMasterAllArrivedE8dbf325b4(t *testing.T) {
	claim, err := claims.Lookup("master/all-arrived")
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
		Drop: []string{"collision"},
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
