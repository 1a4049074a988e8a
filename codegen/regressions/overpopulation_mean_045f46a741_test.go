// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOverpopulationMean045f46a741 pins a counterexample to
// overpopulation/mean (share=2).
//
// The claim as defined: forall i in 0..log(n): E[count(j in 1..t: type(r(j)) =
// i)] = share·t·type_size(i)/n
//
// False for this case: E[count(j in 1..t: type(r(j)) = i)] (1/2) =
// share·t·type_size(i)/n (1).
//
// It fails with i = 0.
func TestOverpopulationMean045f46a741(t *testing.T) {
	claim, err := claims.Lookup("overpopulation/mean")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "2",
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
