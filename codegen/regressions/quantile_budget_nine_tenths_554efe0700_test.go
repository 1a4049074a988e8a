// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestQuantileBudgetNineTenths554efe0700 pins a counterexample to
// quantile-budget/nine-tenths (share=6/5).
//
// The claim as defined: (has_collision and t + 1 > markov·opt ⇒ pr_success ≥
// share·(1 − 1/markov)) and 1 − 1/markov ≥ 9/10
//
// False for this case: pr_success (1) ≥ share·(1 − 1/markov) (27/25).
func TestQuantileBudgetNineTenths554efe0700(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/nine-tenths")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:    generators.MustParse("blocks:n=32,parts=2x0+1+7x1@0"),
		T:    32,
		Seed: 3959685364,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "6/5",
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
