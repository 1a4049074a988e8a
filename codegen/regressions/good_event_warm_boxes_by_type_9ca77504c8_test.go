// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmBoxesByType9ca77504c8 pins a counterexample to
// good-event-warm/boxes-by-type (hidden=1).
//
// The claim as defined: forall i in 0..ceil(log(t)): forall k in 1..t:
// in_box(k, i) ⇒ Pr[in_box(k, i) | forall m in 1..t − hidden: type(r(m)) =
// given(type(r(m)))] = 1
//
// False for this case: Pr[in_box(k, i) | forall m in 1..t − hidden: type(r(m))
// = given(type(r(m)))] (1/2) = 1 (1).
//
// It fails with i = 1, k = 2.
func TestGoodEventWarmBoxesByType9ca77504c8(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/boxes-by-type")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0, 2},
		T:      2,
		Stream: []graph.Vertex{0, 1, 2},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"hidden": "1",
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
