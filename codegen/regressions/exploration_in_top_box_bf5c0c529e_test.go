// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationInTopBoxBf5c0c529e pins a counterexample to
// exploration/in-top-box (higher=-1).
//
// The claim as defined: forall j in 1..t: let i = top_box(j) + higher: i ≥ 0
// and in_box(j, i) and not in_box(j, i + 1)
//
// False for this case: i (-1) ≥ 0 (0).
//
// It fails with j = 1, i = -1.
func TestExplorationInTopBoxBf5c0c529e(t *testing.T) {
	claim, err := claims.Lookup("exploration/in-top-box")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 1},
		T:      1,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"higher": "-1",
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
