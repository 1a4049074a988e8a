// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferBothArrive00f2675545 pins a counterexample to
// transfer/both-arrive (factor=1).
//
// The claim as defined: If found and G and oldest_first, then forall k in
// 1..roots: forall m in 1..reach(k): step(r(k), m) = step(r(last),
// reach(last)) ⇒ arrival(step(r(k), m − 1)) ≤ factor·time.
//
// False for this case: round of arrival (7) ≤ factor·time (6).
//
// It fails with k = 2, m = 3.
func TestTransferBothArrive00f2675545(t *testing.T) {
	claim, err := claims.Lookup("transfer/both-arrive")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{6, 9, 2, 3, 4, 5, 7, 8, 0, 10, 10},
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
