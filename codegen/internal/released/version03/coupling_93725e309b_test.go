// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestCoupling93725e309b pins a counterexample to coupling (without
// skip-seen).
//
// The claim as defined: Whatever the competitor has seen, the next vertex that
// its scan of a uniform R finds is uniform among the unseen ones.
//
// False for this case: Pr[0], by the scan (1/2) = if uniform (0).
func TestCoupling93725e309b(t *testing.T) {
	claim, err := claims.Lookup("coupling")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"skip-seen"},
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
