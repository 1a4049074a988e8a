// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferEarlierEdgesArrive77d444a8a0 pins a counterexample to
// transfer/earlier-edges-arrive (factor=1).
//
// The claim as defined: If found and G and oldest_first, then forall k in
// 1..roots: forall m in 1..reach(k): k ≠ last or m < reach(last) ⇒
// arrival(step(r(k), m − 1)) ≤ factor·time.
//
// False for this case: round of arrival (13) ≤ factor·time (12).
//
// It fails with k = 2, m = 5.
func TestTransferEarlierEdgesArrive77d444a8a0(t *testing.T) {
	claim, err := claims.Lookup("transfer/earlier-edges-arrive")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{
			12, 19, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16,
			17, 18, 0, 20, 21, 22, 23, 23,
		},
		T: 12,
		Stream: []graph.Vertex{
			0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
			16, 17, 18, 19, 20, 21, 22, 23,
		},
		Queries: []graph.Vertex{0, 12, 1, 19, 13, 20, 14, 15, 16, 21, 22, 23},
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
