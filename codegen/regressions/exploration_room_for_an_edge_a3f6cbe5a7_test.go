// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationRoomForAnEdgeA3f6cbe5a7 pins a counterexample to
// exploration/room-for-an-edge (reach=1).
//
// The claim as defined: If before(merges = 0 and (forall j in 1..roots:
// start(j) = r(j))) and before(forall j in 1..roots: open(j) ⇒ forall k in
// 1..j − 1: open(k) ⇒ reach(k) ≥ reach(j)), then let j = last:
// before(reach(j)) + 1 ≤ reach·2^top_box(j).
//
// False for this case: before(reach(j)) + 1 (3) ≤ reach·2^top_box(j) (2).
//
// It fails with j = 1.
func TestExplorationRoomForAnEdgeA3f6cbe5a7(t *testing.T) {
	claim, err := claims.Lookup("exploration/room-for-an-edge")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 2, 2},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2},
		Queries: []graph.Vertex{0, 1, 2},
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
