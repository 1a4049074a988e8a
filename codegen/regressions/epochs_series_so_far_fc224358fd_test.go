// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsSeriesSoFarFc224358fd pins a counterexample to
// epochs/series-so-far (share=9/10).
//
// The claim as defined: If pr_epoch > 1/2, then let e = ceil(log(2·t)): let
// rest = share·(1/(2·pr_epoch − 1) − 1): forall k in 0..ceil(log(n)): sum(m in
// 1..k: epoch_length(e + m)·(1 − pr_epoch)^m) + epoch_length(e + k)·(1 −
// pr_epoch)^k·rest ≤ epoch_length(e)·rest.
//
// False for this case: sum(m in 1..k: epoch_length(e + m)·(1 − pr_epoch)^m) +
// epoch_length(e + k)·(1 − pr_epoch)^k·rest (56/15) ≤ epoch_length(e)·rest
// (18/5).
//
// It fails with e = 1, rest = 9/5, k = 1.
func TestEpochsSeriesSoFarFc224358fd(t *testing.T) {
	claim, err := claims.Lookup("epochs/series-so-far")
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
