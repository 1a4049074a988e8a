// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOldestFirstCorrespondence281593a9f9 pins a counterexample to
// oldest-first/correspondence (without any-order).
//
// The claim as defined: The virtual and the actual transcript have the same
// open paths and cycles, by length.
//
// False for this case: the virtual and the actual components match.
func TestOldestFirstCorrespondence281593a9f9(t *testing.T) {
	claim, err := claims.Lookup("oldest-first/correspondence")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{3, 0, 1, 0},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"any-order"},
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
