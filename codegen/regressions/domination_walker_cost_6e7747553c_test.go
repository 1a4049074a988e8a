// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationWalkerCost6e7747553c pins a counterexample to
// domination/walker-cost (extra=1).
//
// The claim as defined: Until a report, W_m spends exactly min(2^m, ρ(r_j))
// rounds on the root r_j.
//
// False for this case: steps from the root (1) = min(cap, ρ) + extra (2).
func TestDominationWalkerCost6e7747553c(t *testing.T) {
	claim, err := claims.Lookup("domination/walker-cost")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0},
		Stream: []graph.Vertex{0, 1},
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
