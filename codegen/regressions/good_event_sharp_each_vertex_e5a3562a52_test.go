// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpEachVertexE5a3562a52 pins a counterexample to
// good-event-sharp/each-vertex (share=1/4).
//
// The claim as defined: forall j in 1..t: (n − t + 1)·sum(v in vertices:
// Pr[given(in_surrogate_set(v, j)) and r(j) = v | forall m in 1..t: m = j or
// r(m) = given(r(m))]) ≤ share·count(v in vertices: in_surrogate_set(v, j))
//
// False for this case: (n − t + 1)·sum(v in vertices:
// Pr[given(in_surrogate_set(v, j)) and r(j) = v | forall m in 1..t: m = j or
// r(m) = given(r(m))]) (1) ≤ share·count(v in vertices: in_surrogate_set(v,
// j)) (1/2).
//
// It fails with j = 1.
func TestGoodEventSharpEachVertexE5a3562a52(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/each-vertex")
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
			"share": "1/4",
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
