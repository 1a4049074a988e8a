// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferWitnessB2bd9e8f7e pins a counterexample to transfer/witness
// (without collision).
//
// The claim as defined: If found and merges = 0, then let u =
// step(start(last), reach(last) − 1): let v = step(start(last), reach(last)):
// exists k in 1..roots: exists m in 1..reach(k): step(start(k), m) = v and
// step(start(k), m − 1) ≠ u.
//
// False for this case: exists k in 1..roots: exists m in 1..reach(k):
// step(start(k), m) = v and step(start(k), m − 1) ≠ u.
//
// It fails with u = vertex 0, v = vertex 1.
func TestTransferWitnessB2bd9e8f7e(t *testing.T) {
	claim, err := claims.Lookup("transfer/witness")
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
