// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmBoxSize189e6bd8df pins a counterexample to
// good-event-warm/box-size (extra=0).
//
// The claim as defined: forall i in 0..ceil(log(t)): count(k in 1..t:
// in_box(k, i)) ≤ room(i) + extra
//
// False for this case: count(k in 1..t: in_box(k, i)) (2) ≤ room(i) + extra
// (3/2).
//
// It fails with i = 1.
func TestGoodEventWarmBoxSize189e6bd8df(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/box-size")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 2, 2},
		T:      3,
		Stream: []graph.Vertex{0, 1, 2},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"extra": "0",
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
