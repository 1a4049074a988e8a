// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationWalkerArrives703b9d739c pins a counterexample to
// domination/walker-arrives (early=1).
//
// The claim as defined: If G and oldest_first, then arrival(step(r(last),
// reach(last) − 1)) ≤ sum(j in 1..last − 1: min(cap(reach(last)), rho(r(j)))) +
// reach(last) − early.
//
// False for this case: round of arrival (1) ≤ sum(j in 1..last − 1:
// min(cap(reach(last)), rho(r(j)))) + reach(last) − early (0).
func TestDominationWalkerArrives703b9d739c(t *testing.T) {
	claim, err := claims.Lookup("domination/walker-arrives")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1},
		T:       1,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"early": "1",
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
