// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsEightT21a55c50d8 pins a counterexample to epochs/eight-t
// (factor=5).
//
// The claim as defined: If pr_epoch > 1/2, then
// 2·epoch_length(ceil(log(2·t)))·pr_epoch/(2·pr_epoch − 1) ≤
// factor·t/(2·pr_epoch − 1).
//
// False for this case: 2·epoch_length(ceil(log(2·t)))·pr_epoch/(2·pr_epoch −
// 1) (16) ≤ factor·t/(2·pr_epoch − 1) (15).
func TestEpochsEightT21a55c50d8(t *testing.T) {
	claim, err := claims.Lookup("epochs/eight-t")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
		T: 3,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "5",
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
