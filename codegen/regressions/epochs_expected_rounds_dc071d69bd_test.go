// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsExpectedRoundsDc071d69bd pins a counterexample to
// epochs/expected-rounds (share=1/4).
//
// The claim as defined: If pr_epoch > 1/2, then rounds ≤
// share·2·epoch_length(ceil(log(2·t)))·pr_epoch/(2·pr_epoch − 1).
//
// False for this case: rounds (2) ≤
// share·2·epoch_length(ceil(log(2·t)))·pr_epoch/(2·pr_epoch − 1) (1).
func TestEpochsExpectedRoundsDc071d69bd(t *testing.T) {
	claim, err := claims.Lookup("epochs/expected-rounds")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/4",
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
