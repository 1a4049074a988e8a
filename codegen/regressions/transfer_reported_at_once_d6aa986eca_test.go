// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferReportedAtOnceD6aa986eca pins a counterexample to
// transfer/reported-at-once (early=1).
//
// The claim as defined: forall u in vertices: forall w in vertices: u ≠ w and
// f(u) = f(w) ⇒ forall v in vertices: arrival(v) ≤ max(arrival(u), arrival(w))
// − early
//
// False for this case: round of arrival (2) ≤ max(arrival(u), arrival(w)) −
// early (1).
//
// It fails with u = vertex 0, w = vertex 1, v = vertex 1.
func TestTransferReportedAtOnceD6aa986eca(t *testing.T) {
	claim, err := claims.Lookup("transfer/reported-at-once")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0},
		Stream: []graph.Vertex{0, 1},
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
