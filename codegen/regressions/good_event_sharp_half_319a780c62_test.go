// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpHalf319a780c62 pins a counterexample to
// good-event-sharp/half (without small-t).
//
// The claim as defined: If n ≥ 2^12 and t ≤ sqrt(n/(divisor·log(n))), then t ≤
// n/2.
//
// False for this case: t (2049) ≤ n/2 (2048).
func TestGoodEventSharpHalf319a780c62(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/half")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2^12"),
		T: 2049,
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
