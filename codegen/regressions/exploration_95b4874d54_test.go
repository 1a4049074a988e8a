// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExploration95b4874d54 pins a counterexample to exploration (reach=1).
//
// The claim as defined: On G, within t queries: (a) the j-th root is r_j, no
// edge enters another root, and the walks are disjoint up to the halting
// query; (b) older open paths are no shorter; (c) λ_j ≤ 2^(i_j + 1).
//
// False for this case: reach λ_j (3) ≤ reach·2^(i_j) (2).
func TestExploration95b4874d54(t *testing.T) {
	claim, err := claims.Lookup("exploration")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{3, 4, 4, 4, 4},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4},
		Queries: []graph.Vertex{0, 3, 4},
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
