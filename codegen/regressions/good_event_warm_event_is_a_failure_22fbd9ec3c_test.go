// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmEventIsAFailure22fbd9ec3c pins a counterexample to
// good-event-warm/event-is-a-failure (depth=3).
//
// The claim as defined: If G, then forall i in 0..ceil(log(t)): forall k in
// 1..t: in_box(k, i) ⇒ forall l in 0..depth/2·protected(i): forall j in 1..t:
// j ≠ k ⇒ r(j) ≠ step(r(k), l).
//
// False for this case: r(j) ≠ step(r(k), l).
//
// It fails with i = 0, k = 2, l = 3, j = 1.
func TestGoodEventWarmEventIsAFailure22fbd9ec3c(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/event-is-a-failure")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{2, 2, 3, 0},
		T:      2,
		Stream: []graph.Vertex{0, 1, 2, 3},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"depth": "3",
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
