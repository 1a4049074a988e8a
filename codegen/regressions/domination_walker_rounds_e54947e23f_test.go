// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationWalkerRoundsE54947e23f pins a counterexample to
// domination/walker-rounds (early=1).
//
// The claim as defined: forall j in 1..t: forall l in 1..min(rho(r(j)), t):
// arrival(step(r(j), l − 1)) ≤ sum(k in 1..j − 1: min(cap(l), rho(r(k)))) + l
// − early
//
// False for this case: round of arrival (1) ≤ sum(k in 1..j − 1: min(cap(l),
// rho(r(k)))) + l − early (0).
//
// It fails with j = 1, l = 1.
func TestDominationWalkerRoundsE54947e23f(t *testing.T) {
	claim, err := claims.Lookup("domination/walker-rounds")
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
