// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpSetIsFixed2164e4ec8f pins a counterexample to
// good-event-sharp/set-is-fixed (hidden=1).
//
// The claim as defined: forall j in 1..t: Pr[forall v in vertices:
// in_surrogate_set(v, j) ⇔ given(in_surrogate_set(v, j)) | forall m in 1..t −
// hidden: m = j or r(m) = given(r(m))] = 1
//
// False for this case: Pr[forall v in vertices: in_surrogate_set(v, j) ⇔
// given(in_surrogate_set(v, j)) | forall m in 1..t − hidden: m = j or r(m) =
// given(r(m))] (1/2) = 1 (1).
//
// It fails with j = 1.
func TestGoodEventSharpSetIsFixed2164e4ec8f(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/set-is-fixed")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0},
		T:      2,
		Stream: []graph.Vertex{0, 1},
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
