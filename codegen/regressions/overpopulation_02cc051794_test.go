// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOverpopulation02cc051794 pins a counterexample to overpopulation
// (threshold=1/10).
//
// The claim as defined: With probability at most 1/10, some type has more than
// 10·log(2n) times its expected share of the first t roots.
//
// False for this case: Pr[some type is overpopulated] (1) ≤ 1/10 (1/10).
func TestOverpopulation02cc051794(t *testing.T) {
	claim, err := claims.Lookup("overpopulation")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"threshold": "1/10",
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
