// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmSmallerFraction9a9e2af1fd pins a counterexample to
// good-event-warm/smaller-fraction (less=0).
//
// The claim as defined: (t − less)·n ≤ t·(n − 1)
//
// False for this case: (t − less)·n (2) ≤ t·(n − 1) (1).
func TestGoodEventWarmSmallerFraction9a9e2af1fd(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/smaller-fraction")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"less": "0",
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
