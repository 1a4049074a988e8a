// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferNotAtARootDe147998f3 pins a counterexample to
// transfer/not-at-a-root (without collision).
//
// The claim as defined: If found and G and oldest_first, then forall k in
// 1..t: step(r(last), reach(last)) ≠ r(k).
//
// False for this case: step(r(last), reach(last)) ≠ r(k).
//
// It fails with k = 1.
func TestTransferNotAtARootDe147998f3(t *testing.T) {
	claim, err := claims.Lookup("transfer/not-at-a-root")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{0, 1},
		T:       1,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"collision"},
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
