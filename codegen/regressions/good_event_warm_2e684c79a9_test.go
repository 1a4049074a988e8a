// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarm2e684c79a9 pins a counterexample to good-event-warm
// (without small-t).
//
// The claim as defined: If n ≥ 2^24 and t ≤ √n/(15 log n), then Pr[G] ≥ 4/5.
//
// False for this case: Pr[¬G] ([0.2225, 0.5447]) ≤ 1 − probability (1/5).
func TestGoodEventWarm2e684c79a9(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=16777216,parts=8388608x0+2"),
		T:     3841,
		Seed:  490787019,
		Alpha: 9.04097005992355e-17,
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
