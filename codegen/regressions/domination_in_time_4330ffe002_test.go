// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationInTime4330ffe002 pins a counterexample to domination/in-time
// (factor=1).
//
// The claim as defined: If G and oldest_first, then sum(j in 1..last − 1:
// min(cap(reach(last)), rho(r(j)))) + reach(last) ≤ factor·time.
//
// False for this case: sum(j in 1..last − 1: min(cap(reach(last)), rho(r(j)))) +
// reach(last) (7) ≤ factor·time (6).
func TestDominationInTime4330ffe002(t *testing.T) {
	claim, err := claims.Lookup("domination/in-time")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{6, 9, 10, 10, 10, 10, 7, 8, 10, 10, 10},
		T:       6,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10},
		Queries: []graph.Vertex{0, 6, 7, 1, 9, 10},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "1",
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
