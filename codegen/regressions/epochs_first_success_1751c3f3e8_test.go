// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsFirstSuccess1751c3f3e8 pins a counterexample to
// epochs/first-success (share=9/10).
//
// The claim as defined: If pr_epoch > 1/2, then forall m in 1..ceil(log(n)):
// pr_begins(ceil(log(2·t)) + m) ≤ share·(1 − pr_epoch)^m.
//
// False for this case: pr_begins(ceil(log(2·t)) + m) (1/3) ≤ share·(1 −
// pr_epoch)^m (3/10).
//
// It fails with m = 1.
func TestEpochsFirstSuccess1751c3f3e8(t *testing.T) {
	claim, err := claims.Lookup("epochs/first-success")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "9/10",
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
