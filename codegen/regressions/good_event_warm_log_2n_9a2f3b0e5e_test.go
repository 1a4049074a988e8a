// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmLog2n9a2f3b0e5e pins a counterexample to
// good-event-warm/log-2n (without large-n).
//
// The claim as defined: If n ≥ 2^24, then log(2·n) ≤ 25/24·log(n).
//
// False for this case: log(2·n) (2) ≤ 25/24·log(n) (25/24).
func TestGoodEventWarmLog2n9a2f3b0e5e(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/log-2n")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"large-n"},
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
