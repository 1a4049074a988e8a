// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationFarApart9134a02584 pins a counterexample to
// exploration/far-apart (without good-event).
//
// The claim as defined: If G, then forall k in 1..t: forall l in
// 0..min(reach·2^top_box(k), t): let v = step(r(k), l): forall j in 1..t: j ≠
// k ⇒ v ≠ r(j).
//
// False for this case: v ≠ r(j).
//
// It fails with k = 1, l = 1, v = vertex 1, j = 2.
func TestExplorationFarApart9134a02584(t *testing.T) {
	claim, err := claims.Lookup("exploration/far-apart")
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
