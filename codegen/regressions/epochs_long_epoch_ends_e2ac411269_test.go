// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsLongEpochEndsE2ac411269 pins a counterexample to
// epochs/long-epoch-ends (share=9/10).
//
// The claim as defined: let e = ceil(log(2·t)): forall m in 0..ceil(log(n)):
// pr_begins(e + m + 1) ≤ share·(1 − pr_epoch)·pr_begins(e + m)
//
// False for this case: pr_begins(e + m + 1) (1/3) ≤ share·(1 −
// pr_epoch)·pr_begins(e + m) (3/10).
//
// It fails with e = 1, m = 0.
func TestEpochsLongEpochEndsE2ac411269(t *testing.T) {
	claim, err := claims.Lookup("epochs/long-epoch-ends")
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
