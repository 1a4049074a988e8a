// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmEa64558727 pins a counterexample to good-event-warm
// (divisor=1/8).
//
// The claim as defined: If n ≥ 2^24 and t ≤ √n/(15 log n), then Pr[G] ≥ 4/5.
//
// False for this case: Pr[¬G] ([0.2563, 0.9941]) ≤ 1 − probability (1/5).
func TestGoodEventWarmEa64558727(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=16777216,parts=16384x0+1024"),
		T:     1365,
		Seed:  4163462067,
		Alpha: 7.45153040276565e-17,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"divisor": "1/8",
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
