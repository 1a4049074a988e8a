// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmTotal1853c1ce8f pins a counterexample to
// good-event-warm/total (probability=81/100).
//
// The claim as defined: 1/10 + 1/10 ≤ 1 − probability
//
// False for this case: 1/10 + 1/10 (1/5) ≤ 1 − probability (19/100).
func TestGoodEventWarmTotal1853c1ce8f(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/total")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"probability": "81/100",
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
