// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmFallingTerms34d2eb994b pins a counterexample to
// good-event-warm/falling-terms (total=19/10).
//
// The claim as defined: sum(i in 0..ceil(log(t)): 1/2^i) ≤ total
//
// False for this case: sum(i in 0..ceil(log(t)): 1/2^i) (31/16) ≤ total
// (19/10).
func TestGoodEventWarmFallingTerms34d2eb994b(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/falling-terms")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=9"),
		T: 9,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"total": "19/10",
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
