// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpInclusion91d70a7fb8 pins a counterexample to
// good-event-sharp/inclusion (higher=1).
//
// The claim as defined: forall j in 1..t: forall i in 0..ceil(log(t)): forall
// k in 1..t: k ≠ j and in_box(k, i) ⇒ in_surrogate_box(k, i + higher, j)
//
// False for this case: in_surrogate_box(k, i + higher, j).
//
// It fails with j = 1, i = 0, k = 2.
func TestGoodEventSharpInclusion91d70a7fb8(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/inclusion")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 1},
		T:      2,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"higher": "1",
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
