// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationDe99bb4e0f pins a counterexample to exploration (without
// oldest-first).
//
// The claim as defined: On G, within t queries: (a) the j-th root is r_j, no
// edge enters another root, and the walks are disjoint up to the halting
// query; (b) older open paths are no shorter; (c) λ_j ≤ 2^(i_j + 1).
//
// False for this case: an older open path is no shorter than a younger one.
func TestExplorationDe99bb4e0f(t *testing.T) {
	claim, err := claims.Lookup("exploration")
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
