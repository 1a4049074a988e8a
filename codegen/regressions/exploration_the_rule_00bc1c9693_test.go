// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationTheRule00bc1c9693 pins a counterexample to
// exploration/the-rule (without oldest-first).
//
// The claim as defined: If before(merges) = 0 and oldest_first, then let j =
// last: forall k in 1..j − 1: before(open(k) ⇒ reach(k) ≠ reach(j)).
//
// False for this case: reach(k) (1) ≠ reach(j) (1).
//
// It fails with j = 2, k = 1.
func TestExplorationTheRule00bc1c9693(t *testing.T) {
	claim, err := claims.Lookup("exploration/the-rule")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1, 3, 3},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3},
		Queries: []graph.Vertex{0, 2, 3},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"oldest-first"},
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
