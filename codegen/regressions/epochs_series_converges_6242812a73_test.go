// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsSeriesConverges6242812a73 pins a counterexample to
// epochs/series-converges (without likely-epoch).
//
// The claim as defined: If pr_epoch > 1/2, then let e = ceil(log(2·t)):
// epoch_length(e + 1)·(1 − pr_epoch) < epoch_length(e).
//
// False for this case: epoch_length(e + 1)·(1 − pr_epoch) (4) <
// epoch_length(e) (2).
//
// It fails with e = 1.
func TestEpochsSeriesConverges6242812a73(t *testing.T) {
	claim, err := claims.Lookup("epochs/series-converges")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{1, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"likely-epoch"},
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
