// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmOneTenth296136f2db pins a counterexample to
// good-event-warm/one-tenth (divisor=13).
//
// The claim as defined: 20·(25/24)·(5/6)/divisor^2 ≤ 1/10
//
// False for this case: 20·(25/24)·(5/6)/divisor^2 (625/6084) ≤ 1/10 (1/10).
func TestGoodEventWarmOneTenth296136f2db(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/one-tenth")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"divisor": "13",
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
