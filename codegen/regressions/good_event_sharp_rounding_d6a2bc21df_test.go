// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpRoundingD6a2bc21df pins a counterexample to
// good-event-sharp/rounding (extra=9/10).
//
// The claim as defined: forall i in 0..62: ceil(room(i)) ≤ room(i) + extra
//
// False for this case: ceil(room(i)) (1) ≤ room(i) + extra (77/80).
//
// It fails with i = 4.
func TestGoodEventSharpRoundingD6a2bc21df(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/rounding")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"extra": "9/10",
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
