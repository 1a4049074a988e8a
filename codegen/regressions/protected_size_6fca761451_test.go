// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestProtectedSize6fca761451 pins a counterexample to protected-size
// (share=1/2).
//
// The claim as defined: The boxes, and the surrogate boxes without any
// position j, protect at most Σ_i ⌈t/2^i⌉(2^(i + 1) + 1) ≤ 2t(log t + 8)
// vertices.
//
// False for this case: protected vertices (2) ≤ share × the sum (3/2).
func TestProtectedSize6fca761451(t *testing.T) {
	claim, err := claims.Lookup("protected-size")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0},
		T:      1,
		Stream: []graph.Vertex{1, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/2",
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
