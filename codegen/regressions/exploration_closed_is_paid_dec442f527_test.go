// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationClosedIsPaidDec442f527 pins a counterexample to
// exploration/closed-is-paid (without running).
//
// The claim as defined: If G and oldest_first and not found, then forall k in
// 1..roots: not open(k) ⇒ reach(k) = rho(r(k)).
//
// False for this case: rho(r(k)) (2) = reach(k) (1).
//
// It fails with k = 2.
func TestExplorationClosedIsPaidDec442f527(t *testing.T) {
	claim, err := claims.Lookup("exploration/closed-is-paid")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{2, 2, 2},
		T:       2,
		Stream:  []graph.Vertex{0, 1, 2},
		Queries: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"running"},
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
