// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpFirstLong44f3d62703 pins a counterexample to
// good-event-sharp/first-long (extra=-1).
//
// The claim as defined: forall i in 0..ceil(log(t)): forall k in 1..t:
// rho(r(k)) ≥ 2^i ⇒ let free = ceil(room(i)) + extra − count(m in 1..k − 1:
// rho(r(m)) ≥ 2^i): in_box(k, i) and free > 0 or not in_box(k, i) and free ≤ 0
//
// False for this case: not in_box(k, i).
//
// It fails with i = 0, k = 1, free = 0.
func TestGoodEventSharpFirstLong44f3d62703(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/first-long")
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
			"extra": "-1",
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
