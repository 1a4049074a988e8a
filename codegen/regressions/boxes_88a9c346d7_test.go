// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestBoxes88a9c346d7 pins a counterexample to boxes (size=1/2).
//
// The claim as defined: B_0 holds all t positions, |B_i| ≤ ⌈t/2^i⌉, and the
// boxes depend on nothing but the types of the roots.
//
// False for this case: |B_i| (2) ≤ ⌈size·t/2^i⌉ (1).
func TestBoxes88a9c346d7(t *testing.T) {
	claim, err := claims.Lookup("boxes")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0},
		T:      2,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"size": "1/2",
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
