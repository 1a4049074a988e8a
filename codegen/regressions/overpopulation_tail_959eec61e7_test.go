// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOverpopulationTail959eec61e7 pins a counterexample to
// overpopulation/tail (share=9/10).
//
// The claim as defined: forall h in 0..log(n): forall k in 1..t: Pr[count(j in
// 1..t: type(r(j)) = h) ≥ k] ≤ share·E[count(j in 1..t: type(r(j)) = h)]/k
//
// False for this case: Pr[count(j in 1..t: type(r(j)) = h) ≥ k] (1/2) ≤
// share·E[count(j in 1..t: type(r(j)) = h)]/k (9/20).
//
// It fails with h = 0, k = 1.
func TestOverpopulationTail959eec61e7(t *testing.T) {
	claim, err := claims.Lookup("overpopulation/tail")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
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
