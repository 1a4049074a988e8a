// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpAnyVertex7e8d699a70 pins a counterexample to
// good-event-sharp/any-vertex (share=1/2).
//
// The claim as defined: forall j in 1..t: forall v in vertices: Pr[r(j) = v |
// forall m in 1..t: m = j or r(m) = given(r(m))] ≤ share/(n − t + 1)
//
// False for this case: Pr[r(j) = v | forall m in 1..t: m = j or r(m) =
// given(r(m))] (1/2) ≤ share/(n − t + 1) (1/4).
//
// It fails with j = 1, v = vertex 0.
func TestGoodEventSharpAnyVertex7e8d699a70(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/any-vertex")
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
			"share": "1/2",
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
