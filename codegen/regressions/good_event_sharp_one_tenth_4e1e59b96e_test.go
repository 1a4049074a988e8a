// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpOneTenth4e1e59b96e pins a counterexample to
// good-event-sharp/one-tenth (divisor=59).
//
// The claim as defined: 6/divisor ≤ 1 − probability
//
// False for this case: 6/divisor (6/59) ≤ 1 − probability (1/10).
func TestGoodEventSharpOneTenth4e1e59b96e(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/one-tenth")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"divisor": "59",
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
