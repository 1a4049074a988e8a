// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpTargetInSetD79aa93e5e pins a counterexample to
// good-event-sharp/target-in-set (depth=3).
//
// The claim as defined: forall j in 1..t: (exists i in 0..ceil(log(t)): exists
// k in 1..t: k ≠ j and in_box(k, i) and (exists l in 0..depth/2·protected(i):
// r(j) = step(r(k), l))) ⇒ in_surrogate_set(r(j), j)
//
// False for this case: in_surrogate_set(r(j), j).
//
// It fails with j = 2.
func TestGoodEventSharpTargetInSetD79aa93e5e(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/target-in-set")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 3, 3, 4, 5, 2},
		T:      2,
		Stream: []graph.Vertex{0, 2, 1, 3, 4, 5},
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
