// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpThreshold7876cc409d pins a counterexample to
// good-event-sharp/threshold (without small-t).
//
// The claim as defined: If n ≥ 2^12 and t ≤ sqrt(n/(divisor·log(n))), then
// 6·t^2·log(n)/n ≤ 6·log(n)/(divisor·log(n)).
//
// False for this case: 6·t^2·log(n)/n (81/512) ≤ 6·log(n)/(divisor·log(n))
// (1/10).
func TestGoodEventSharpThreshold7876cc409d(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/threshold")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2^12"),
		T: 3,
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
