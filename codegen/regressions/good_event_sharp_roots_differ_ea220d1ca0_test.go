// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpRootsDifferEa220d1ca0 pins a counterexample to
// good-event-sharp/roots-differ (other=1).
//
// The claim as defined: forall j in 1..t: forall k in 1..t: k ≠ j + other ⇒
// r(k) ≠ r(j)
//
// False for this case: r(k) ≠ r(j).
//
// It fails with j = 1, k = 1.
func TestGoodEventSharpRootsDifferEa220d1ca0(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/roots-differ")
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
			"other": "1",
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
