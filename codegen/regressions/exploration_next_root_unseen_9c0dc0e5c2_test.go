// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationNextRootUnseen9c0dc0e5c2 pins a counterexample to
// exploration/next-root-unseen (without good-event).
//
// The claim as defined: If G and oldest_first and time < t, then not
// seen(r(roots + 1)).
//
// False for this case: not seen(r(roots + 1)).
func TestExplorationNextRootUnseen9c0dc0e5c2(t *testing.T) {
	claim, err := claims.Lookup("exploration/next-root-unseen")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1},
		T:       2,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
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
