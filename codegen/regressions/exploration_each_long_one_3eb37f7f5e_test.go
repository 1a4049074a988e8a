// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationEachLongOne3eb37f7f5e pins a counterexample to
// exploration/each-long-one (without part-b).
//
// The claim as defined: If merges = 0 and (forall j in 1..roots: start(j) =
// r(j)) and (forall j in 1..roots: open(j) ⇒ forall k in 1..j − 1: open(k) ⇒
// reach(k) ≥ reach(j)) and not found, then forall j in 1..roots: open(j) ⇒
// forall i in 0..ceil(log(t)): 2^i ≤ reach(j) ⇒ forall k in 1..j − 1:
// type(r(k)) ≥ i ⇒ reach(k) ≥ 2^i.
//
// False for this case: reach(k) (1) ≥ 2^i (2).
//
// It fails with j = 2, i = 1, k = 1.
func TestExplorationEachLongOne3eb37f7f5e(t *testing.T) {
	claim, err := claims.Lookup("exploration/each-long-one")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 4, 3, 4, 4},
		T:       3,
		Stream:  []graph.Vertex{0, 2, 1, 3, 4},
		Queries: []graph.Vertex{0, 2, 3},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"part-b"},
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
