// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpLogarithmCe8b545a77 pins a counterexample to
// good-event-sharp/logarithm (without large-n, without small-t).
//
// The claim as defined: If n ≥ 2^12 and t ≤ sqrt(n/(divisor·log(n))), then
// 4·t^2·(log(t) + 8)/n ≤ 6·t^2·log(n)/n.
//
// False for this case: 4·t^2·(log(t) + 8)/n (16) ≤ 6·t^2·log(n)/n (3).
func TestGoodEventSharpLogarithmCe8b545a77(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/logarithm")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"large-n", "small-t"},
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
