// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpAllTargets787751a367 pins a counterexample to
// good-event-sharp/all-targets (share=1/100).
//
// The claim as defined: Pr[not G] ≤ share·t·(2·t·(log(t) + 8)/(n − t + 1)) and
// t·(2·t·(log(t) + 8)/(n − t + 1)) ≤ lead·t^2·(log(t) + 8)/(n − t + 1)
//
// False for this case: Pr[not G] (1) ≤ share·t·(2·t·(log(t) + 8)/(n − t + 1))
// (18/25).
func TestGoodEventSharpAllTargets787751a367(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/all-targets")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/100",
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
