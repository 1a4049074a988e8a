// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestProtectedSizeB4c8899206 pins a counterexample to protected-size
// (surrogate-share=1/2).
//
// The claim as defined: The boxes, and the surrogate boxes without any
// position j, protect at most Σ_i ⌈t/2^i⌉(2^(i + 1) + 1) ≤ 2t(log t + 8)
// vertices.
//
// False for this case: the surrogate set (16) ≤ surrogate-share × the sum
// (31/2).
func TestProtectedSizeB4c8899206(t *testing.T) {
	claim, err := claims.Lookup("protected-size")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{7, 13, 9, 12, 4, 4, 6, 14, 15, 10, 5, 8, 6, 11, 14, 0},
		T:      4,
		Stream: []graph.Vertex{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"surrogate-share": "1/2",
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
