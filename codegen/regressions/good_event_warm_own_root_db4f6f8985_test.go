// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmOwnRootDb4f6f8985 pins a counterexample to
// good-event-warm/own-root (gap=0).
//
// The claim as defined: forall k in 1..t: forall j in 1..k − gap: r(j) ≠ r(k)
//
// False for this case: r(j) ≠ r(k).
//
// It fails with k = 1, j = 1.
func TestGoodEventWarmOwnRootDb4f6f8985(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/own-root")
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
			"gap": "0",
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
