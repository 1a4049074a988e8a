// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOverpopulationTypesA6e739c865 pins a counterexample to
// overpopulation/types (less=1).
//
// The claim as defined: forall v in vertices: type(v) ≤ floor(log(n)) − less
//
// False for this case: type(v) (1) ≤ floor(log(n)) − less (0).
//
// It fails with v = vertex 1.
func TestOverpopulationTypesA6e739c865(t *testing.T) {
	claim, err := claims.Lookup("overpopulation/types")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"less": "1",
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
