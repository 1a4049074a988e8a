// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestQuantileBudgetNineTenths5f0a4adfc1 pins a counterexample to
// quantile-budget/nine-tenths (markov=9).
//
// The claim as defined: 1 − 1/markov ≥ 9/10
//
// False for this case: 1 − 1/markov (8/9) ≥ 9/10 (9/10).
func TestQuantileBudgetNineTenths5f0a4adfc1(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/nine-tenths")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"markov": "9",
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
