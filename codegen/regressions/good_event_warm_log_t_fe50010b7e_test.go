// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmLogTFe50010b7e pins a counterexample to
// good-event-warm/log-t (without small-t).
//
// The claim as defined: If n ≥ 2^24 and t ≤ sqrt(n)/(divisor·log(n)), then
// log(t) ≤ log(n)/2.
//
// False for this case: log(t) (≈12) ≤ log(n)/2 (12).
func TestGoodEventWarmLogTFe50010b7e(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/log-t")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2^24"),
		T: 4097,
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"small-t"},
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
