// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOldestFirst1f84a96bba pins a counterexample to oldest-first (without
// equal-length).
//
// The claim as defined: In an unmerged transcript, open paths of equal length
// are exchangeable. So a policy run on a virtual transcript becomes
// oldest-first, and the law of its cost stays the same.
//
// False for this case: Pr[own step 1], extending at b (1/2) = extending at e
// (0).
func TestOldestFirst1f84a96bba(t *testing.T) {
	claim, err := claims.Lookup("oldest-first")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1, 2, 3},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"equal-length"},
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
