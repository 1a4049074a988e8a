// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationOldestGoesFirstB40822253e pins a counterexample to
// exploration/oldest-goes-first (without oldest-first).
//
// The claim as defined: If before(forall j in 1..roots: open(j) ⇒ forall k in
// 1..j − 1: open(k) ⇒ reach(k) ≥ reach(j)) and merges = 0 and oldest_first,
// then forall k in 1..last − 1: open(k) ⇒ reach(k) ≥ reach(last).
//
// False for this case: reach(k) (1) ≥ reach(last) (2).
//
// It fails with k = 1.
func TestExplorationOldestGoesFirstB40822253e(t *testing.T) {
	claim, err := claims.Lookup("exploration/oldest-goes-first")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1, 3, 3},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3},
		Queries: []graph.Vertex{0, 2, 3},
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
