// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharp0affc2aef5 pins a counterexample to good-event-sharp
// (without small-t).
//
// The claim as defined: If n ≥ 2^12 and t ≤ √(n/(60 log n)), then Pr[G] ≥
// 9/10.
//
// False for this case: Pr[¬G] ([0.1037, 0.1113]) ≤ 1 − probability (1/10).
func TestGoodEventSharp0affc2aef5(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=4096,parts=1801x1+1"),
		T:     33,
		Alpha: 6.036533827105704e-17,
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
