// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestOverpopulationFewTypes0a25082a22 pins a counterexample to
// overpopulation/few-types (stretch=19/10).
//
// The claim as defined: floor(log(n)) + 1 ≤ log(stretch·n)
//
// False for this case: floor(log(n)) + 1 (2) ≤ log(stretch·n) (≈1.926).
func TestOverpopulationFewTypes0a25082a22(t *testing.T) {
	claim, err := claims.Lookup("overpopulation/few-types")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"stretch": "19/10",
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
