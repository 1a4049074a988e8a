// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpLogTDf0e563734 pins a counterexample to
// good-event-sharp/log-t (without small-t).
//
// The claim as defined: If n ≥ 2^12 and t ≤ sqrt(n/(divisor·log(n))), then
// log(t) ≤ log(n)/2.
//
// False for this case: log(t) (≈6.022) ≤ log(n)/2 (6).
func TestGoodEventSharpLogTDf0e563734(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/log-t")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2^12"),
		T: 65,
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
