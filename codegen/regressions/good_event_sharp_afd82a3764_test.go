// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpAfd82a3764 pins a counterexample to good-event-sharp
// (divisor=1).
//
// The claim as defined: If n ≥ 2^12 and t ≤ √(n/(60 log n)), then Pr[G] ≥
// 9/10.
//
// False for this case: Pr[¬G] ([0.1023, 0.1212]) ≤ 1 − probability (1/10).
func TestGoodEventSharpAfd82a3764(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=4096,parts=41x0+24"),
		T:     15,
		Seed:  2646550123,
		Alpha: 6.183304940627597e-17,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"divisor": "1",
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
