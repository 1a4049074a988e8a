// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpAllTargets1896f48cc7 pins a counterexample to
// good-event-sharp/all-targets (lead=19/10).
//
// The claim as defined: Pr[not G] ≤ share·t·(2·t·(log(t) + 8)/(n − t + 1)) and
// t·(2·t·(log(t) + 8)/(n − t + 1)) ≤ lead·t^2·(log(t) + 8)/(n − t + 1)
//
// False for this case: t·(2·t·(log(t) + 8)/(n − t + 1)) (8) ≤ lead·t^2·(log(t) +
// 8)/(n − t + 1) (38/5).
func TestGoodEventSharpAllTargets1896f48cc7(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/all-targets")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"lead": "19/10",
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
