// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpExposure47953d4376 pins a counterexample to
// good-event-sharp/exposure (own=2).
//
// The claim as defined: forall j in 1..t: forall v in vertices: (forall k in
// 1..t: k = j or r(k) ≠ v) ⇒ Pr[r(j) = v | forall m in 1..t: m = j or r(m) =
// given(r(m))] = 1/(n − t + own)
//
// False for this case: Pr[r(j) = v | forall m in 1..t: m = j or r(m) =
// given(r(m))] (1/2) = 1/(n − t + own) (1/3).
//
// It fails with j = 1, v = vertex 0.
func TestGoodEventSharpExposure47953d4376(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/exposure")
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
			"own": "2",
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
