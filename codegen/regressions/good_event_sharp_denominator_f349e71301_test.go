// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpDenominatorF349e71301 pins a counterexample to
// good-event-sharp/denominator (without small-t).
//
// The claim as defined: If n ≥ 2^12 and t ≤ sqrt(n/(divisor·log(n))), then
// 2·t^2·(log(t) + 8)/(n − t + 1) ≤ 4·t^2·(log(t) + 8)/n.
//
// False for this case: 2·t^2·(log(t) + 8)/(n − t + 1) (≈78020) ≤ 4·t^2·(log(t) +
// 8)/n (≈77980).
func TestGoodEventSharpDenominatorF349e71301(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/denominator")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2^12"),
		T: 2050,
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
