// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestEpochsWalkers301a7b6f74 pins a counterexample to epochs/walkers
// (extra=19/10).
//
// The claim as defined: walker_cap(floor(log(n) + extra) − 1) ≥ n
//
// False for this case: walker_cap(floor(log(n) + extra) − 1) (16) ≥ n (17).
func TestEpochsWalkers301a7b6f74(t *testing.T) {
	claim, err := claims.Lookup("epochs/walkers")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=17"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"extra": "19/10",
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
