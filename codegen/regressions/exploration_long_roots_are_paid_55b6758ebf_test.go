// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationLongRootsArePaid55b6758ebf pins a counterexample to
// exploration/long-roots-are-paid (without oldest-first).
//
// The claim as defined: If G and oldest_first, then forall i in
// 0..floor(log(reach(last))): forall k in 1..last − 1: type(r(k)) ≥ i ⇒
// reach(k) ≥ 2^i.
//
// False for this case: reach(k) (1) ≥ 2^i (2).
//
// It fails with i = 1, k = 1.
func TestExplorationLongRootsArePaid55b6758ebf(t *testing.T) {
	claim, err := claims.Lookup("exploration/long-roots-are-paid")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{3, 4, 4, 4, 4},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4},
		Queries: []graph.Vertex{0, 1, 4},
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
