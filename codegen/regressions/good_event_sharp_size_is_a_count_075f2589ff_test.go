// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpSizeIsACount075f2589ff pins a counterexample to
// good-event-sharp/size-is-a-count (extra=1).
//
// The claim as defined: forall j in 1..t: surrogate_size(j) = count(v in
// vertices: in_surrogate_set(v, j)) + extra
//
// False for this case: surrogate_size(j) (0) = count(v in vertices:
// in_surrogate_set(v, j)) + extra (1).
//
// It fails with j = 1.
func TestGoodEventSharpSizeIsACount075f2589ff(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/size-is-a-count")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0},
		T:      1,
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
