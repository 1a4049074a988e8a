// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestDominationPaymentsAreDisjointBb1f9f134d pins a counterexample to
// domination/payments-are-disjoint (extra=1).
//
// The claim as defined: If G and oldest_first, then time ≥ sum(j in 1..last −
// 1: reach(j)) + reach(last) + extra.
//
// False for this case: time (1) ≥ sum(j in 1..last − 1: reach(j)) +
// reach(last) + extra (2).
func TestDominationPaymentsAreDisjointBb1f9f134d(t *testing.T) {
	claim, err := claims.Lookup("domination/payments-are-disjoint")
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
