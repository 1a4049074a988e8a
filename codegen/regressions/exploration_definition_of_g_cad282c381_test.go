// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationDefinitionOfGCad282c381 pins a counterexample to
// exploration/definition-of-g (extra=1).
//
// The claim as defined: If G, then forall k in 1..t: forall i in
// 0..ceil(log(t)): in_box(k, i) ⇒ forall l in 0..protected(i) + extra: let v =
// step(r(k), l): forall j in 1..t: j ≠ k ⇒ v ≠ r(j).
//
// False for this case: v ≠ r(j).
//
// It fails with k = 2, i = 0, l = 3, v = vertex 0, j = 1.
func TestExplorationDefinitionOfGCad282c381(t *testing.T) {
	claim, err := claims.Lookup("exploration/definition-of-g")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{2, 2, 3, 0},
		T:      2,
		Stream: []graph.Vertex{0, 1, 2, 3},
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
