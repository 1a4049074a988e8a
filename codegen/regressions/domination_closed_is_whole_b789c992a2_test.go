// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationClosedIsWholeB789c992a2 pins a counterexample to
// domination/closed-is-whole (extra=1).
//
// The claim as defined: If G and oldest_first, then forall j in 1..last − 1:
// not open(j) ⇒ reach(j) ≥ rho(start(j)) + extra.
//
// False for this case: reach(j) (1) ≥ rho(start(j)) + extra (2).
//
// It fails with j = 1.
func TestDominationClosedIsWholeB789c992a2(t *testing.T) {
	claim, err := claims.Lookup("domination/closed-is-whole")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{0, 1},
		T:       2,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0, 1},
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
