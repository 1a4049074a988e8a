// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestProtectedSize00b193bc45 pins a counterexample to protected-size
// (offset=5).
//
// The claim as defined: The boxes, and the surrogate boxes without any
// position j, protect at most Σ_i ⌈t/2^i⌉(2^(i + 1) + 1) ≤ 2t(log t + 8)
// vertices.
//
// False for this case: the sum (323) ≤ 2t(log t + offset) (≈309).
func TestProtectedSize00b193bc45(t *testing.T) {
	claim, err := claims.Lookup("protected-size")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{
			0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
			16,
		},
		T: 17,
		Stream: []graph.Vertex{
			0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
			16,
		},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"offset": "5",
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
