// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsSeriesBound0afe3b4269 pins a counterexample to epochs/series-bound
// (first=101/100).
//
// The claim as defined: If pr_epoch > 1/2, then let e = ceil(log(2·t)): sum(m
// in 1..ceil(log(n)): epoch_length(e + m)·(1 − pr_epoch)^m) ≤
// epoch_length(e)·(1/(2·pr_epoch − 1) − first).
//
// False for this case: sum(m in 1..ceil(log(n)): epoch_length(e + m)·(1 −
// pr_epoch)^m) (0) ≤ epoch_length(e)·(1/(2·pr_epoch − 1) − first) (-1/50).
//
// It fails with e = 1.
func TestEpochsSeriesBound0afe3b4269(t *testing.T) {
	claim, err := claims.Lookup("epochs/series-bound")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"first": "101/100",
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
