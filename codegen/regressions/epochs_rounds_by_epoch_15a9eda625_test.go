// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsRoundsByEpoch15a9eda625 pins a counterexample to
// epochs/rounds-by-epoch (share=1/2).
//
// The claim as defined: If pr_epoch > 1/2, then let e = ceil(log(2·t)): rounds
// ≤ share·(2·epoch_length(e) + sum(m in 1..ceil(log(n)): epoch_length(e +
// m)·pr_begins(e + m))).
//
// False for this case: rounds (57757/12000) ≤ share·(2·epoch_length(e) + sum(m
// in 1..ceil(log(n)): epoch_length(e + m)·pr_begins(e + m))) (227/50).
//
// It fails with e = 2.
func TestEpochsRoundsByEpoch15a9eda625(t *testing.T) {
	claim, err := claims.Lookup("epochs/rounds-by-epoch")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{2, 0, 3, 4, 0},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/2",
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
