// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationWalksSoFarB4be6ad9a1 pins a counterexample to
// exploration/walks-so-far (without no-merge).
//
// The claim as defined: If merges = 0, then forall k in 1..roots: (open(k) ⇒
// reach(k) < rho(start(k))) and (not open(k) and not (found and k = last) ⇒
// reach(k) = rho(start(k))).
//
// False for this case: rho(start(k)) (2) = reach(k) (1).
//
// It fails with k = 1.
func TestExplorationWalksSoFarB4be6ad9a1(t *testing.T) {
	claim, err := claims.Lookup("exploration/walks-so-far")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1, 0},
		T:       2,
		Stream:  []graph.Vertex{0, 1, 2},
		Queries: []graph.Vertex{0, 2},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"no-merge"},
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
