// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsReportsNoLater4eb944a563 pins a counterexample to
// epochs/reports-no-later (without same-stream).
//
// The claim as defined: When the isolated epoch reports a collision, so does
// any epoch on the same stream that is still running.
//
// False for this case: the actual epoch reports one too.
func TestEpochsReportsNoLater4eb944a563(t *testing.T) {
	claim, err := claims.Lookup("epochs/reports-no-later")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0, 1, 2},
		Stream: []graph.Vertex{0, 1, 2, 3},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"same-stream"},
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
