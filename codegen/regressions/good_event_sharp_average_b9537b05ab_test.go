// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpAverageB9537b05ab pins a counterexample to
// good-event-sharp/average (lead=1/100).
//
// The claim as defined: forall j in 1..t: Pr[in_surrogate_set(r(j), j)] ≤
// lead·t·(log(t) + 8)/(n − t + 1)
//
// False for this case: Pr[in_surrogate_set(r(j), j)] (1/2) ≤ lead·t·(log(t) +
// 8)/(n − t + 1) (9/50).
//
// It fails with j = 1.
func TestGoodEventSharpAverageB9537b05ab(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/average")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"lead": "1/100",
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
