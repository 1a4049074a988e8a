// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestNoCollisionWitness2ab2b82f29 pins a counterexample to
// no-collision-witness (without unknown-edge).
//
// The claim as defined: While one edge is unknown, the known ones also fit a
// function with a collision, so no correct algorithm can rule one out. A
// permutation thus costs n queries, and OPT(f) < n means that f has a
// collision.
//
// False for this case: the fooling input has a collision.
func TestNoCollisionWitness2ab2b82f29(t *testing.T) {
	claim, err := claims.Lookup("no-collision-witness")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 0},
		Queries: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"unknown-edge"},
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
