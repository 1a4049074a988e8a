// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationDefinitionOfGB25fd8d078 pins a counterexample to
// exploration/definition-of-g (without good-event).
//
// The claim as defined: If G, then forall k in 1..t: forall i in
// 0..ceil(log(t)): in_box(k, i) ⇒ forall l in 0..protected(i) + extra: let v =
// step(r(k), l): forall j in 1..t: j ≠ k ⇒ v ≠ r(j).
//
// False for this case: v ≠ r(j).
//
// It fails with k = 1, i = 0, l = 1, v = vertex 1, j = 2.
func TestExplorationDefinitionOfGB25fd8d078(t *testing.T) {
	claim, err := claims.Lookup("exploration/definition-of-g")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 1},
		T:      2,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"good-event"},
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
