// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationCompetitorCost2fac65e6e8 pins a counterexample to
// domination/competitor-cost (without oldest-first).
//
// The claim as defined: If G and oldest_first, then time ≥ sum(j in 1..last −
// 1: min(reach(last), rho(r(j)))) + reach(last).
//
// False for this case: time (3) ≥ sum(j in 1..last − 1: min(reach(last),
// rho(r(j)))) + reach(last) (4).
func TestDominationCompetitorCost2fac65e6e8(t *testing.T) {
	claim, err := claims.Lookup("domination/competitor-cost")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{3, 4, 4, 4, 4},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4},
		Queries: []graph.Vertex{0, 1, 4},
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
