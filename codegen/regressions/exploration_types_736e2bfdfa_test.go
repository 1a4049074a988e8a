// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationTypes736e2bfdfa pins a counterexample to exploration/types
// (extra=1).
//
// The claim as defined: forall k in 1..t: type(r(k)) = floor(log(rho(r(k)) +
// extra))
//
// False for this case: type(r(k)) (0) = floor(log(rho(r(k)) + extra)) (1).
//
// It fails with k = 1.
func TestExplorationTypes736e2bfdfa(t *testing.T) {
	claim, err := claims.Lookup("exploration/types")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 1},
		T:      1,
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
