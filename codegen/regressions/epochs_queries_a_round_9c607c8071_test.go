// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsQueriesARound9c607c8071 pins a counterexample to
// epochs/queries-a-round (extra=-1).
//
// The claim as defined: queries ≤ (log(n) + extra)·rounds
//
// False for this case: queries (2) ≤ (log(n) + extra)·rounds (0).
func TestEpochsQueriesARound9c607c8071(t *testing.T) {
	claim, err := claims.Lookup("epochs/queries-a-round")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"extra": "-1",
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
