// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventUnion1fd4198edc pins a counterexample to good-event-union
// (factor=1/8).
//
// The claim as defined: For all n and t, Pr[¬G] ≤ 2t^2(log t + 8)/(n − t + 1).
//
// False for this case: Pr[¬G] (1) ≤ factor·t²(log t + 8)/(n − t + 1) (9/10).
func TestGoodEventUnion1fd4198edc(t *testing.T) {
	claim, err := claims.Lookup("good-event-union")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{1, 2, 3, 4, 5, 0},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "1/8",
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
