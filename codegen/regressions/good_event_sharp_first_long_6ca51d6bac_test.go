// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpFirstLong6ca51d6bac pins a counterexample to
// good-event-sharp/first-long (extra=1).
//
// The claim as defined: forall i in 0..ceil(log(t)): forall k in 1..t:
// rho(r(k)) ≥ 2^i ⇒ let free = ceil(room(i)) + extra − count(m in 1..k − 1:
// rho(r(m)) ≥ 2^i): in_box(k, i) and free > 0 or not in_box(k, i) and free ≤ 0
//
// False for this case: free (1) ≤ 0 (0).
//
// It fails with i = 1, k = 2, free = 1.
func TestGoodEventSharpFirstLong6ca51d6bac(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/first-long")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 0},
		T:      2,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"extra": "1",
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
