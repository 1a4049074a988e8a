// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTheoremMainSmallN6bd4552a35 pins a counterexample to
// theorem-main/small-n (less=1).
//
// The claim as defined: queries ≤ n − less
//
// False for this case: queries (2) ≤ n − less (1).
func TestTheoremMainSmallN6bd4552a35(t *testing.T) {
	claim, err := claims.Lookup("theorem-main/small-n")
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
