// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmTopScaleC6d7bf355d pins a counterexample to
// good-event-warm/top-scale (stretch=19/10).
//
// The claim as defined: 2^ceil(log(t)) ≤ stretch·t
//
// False for this case: 2^ceil(log(t)) (64) ≤ stretch·t (627/10).
func TestGoodEventWarmTopScaleC6d7bf355d(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/top-scale")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=33"),
		T: 33,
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
