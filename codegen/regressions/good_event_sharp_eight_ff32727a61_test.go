// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpEightFf32727a61 pins a counterexample to
// good-event-sharp/eight (without large-n).
//
// The claim as defined: If n ≥ 2^12, then 8 ≤ log(n).
//
// False for this case: 8 (8) ≤ log(n) (1).
func TestGoodEventSharpEightFf32727a61(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/eight")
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
