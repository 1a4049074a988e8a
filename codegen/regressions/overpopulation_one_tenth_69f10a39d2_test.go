// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestOverpopulationOneTenth69f10a39d2 pins a counterexample to
// overpopulation/one-tenth (threshold=99/10).
//
// The claim as defined: (floor(log(n)) + 1)/(threshold·log(2·n)) ≤ 1/10
//
// False for this case: (floor(log(n)) + 1)/(threshold·log(2·n)) (10/99) ≤ 1/10
// (1/10).
func TestOverpopulationOneTenth69f10a39d2(t *testing.T) {
	claim, err := claims.Lookup("overpopulation/one-tenth")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"threshold": "99/10",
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
