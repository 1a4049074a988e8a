// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmFewScalesF0b062a7a5 pins a counterexample to
// good-event-warm/few-scales (stretch=19/10).
//
// The claim as defined: log(t) + 2 ≤ stretch·t
//
// False for this case: log(t) + 2 (2) ≤ stretch·t (19/10).
func TestGoodEventWarmFewScalesF0b062a7a5(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/few-scales")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 1,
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
