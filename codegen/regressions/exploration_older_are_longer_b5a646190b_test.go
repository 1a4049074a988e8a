// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationOlderAreLongerB5a646190b pins a counterexample to
// exploration/older-are-longer (without oldest-first).
//
// The claim as defined: If G and oldest_first and open(last), then forall k in
// 1..last − 1: open(k) ⇒ reach(k) ≥ reach(last).
//
// False for this case: reach(k) (1) ≥ reach(last) (2).
//
// It fails with k = 1.
func TestExplorationOlderAreLongerB5a646190b(t *testing.T) {
	claim, err := claims.Lookup("exploration/older-are-longer")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{3, 4, 5, 5, 5, 5},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4, 5},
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
