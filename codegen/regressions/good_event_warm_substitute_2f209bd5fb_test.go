// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmSubstitute2f209bd5fb pins a counterexample to
// good-event-warm/substitute (without small-t).
//
// The claim as defined: If n ≥ 2^24 and t ≤ sqrt(n)/(divisor·log(n)), then
// 20·t^2·log(2·n)·(log(t) + 8)/n ≤ 20·(25/24)·(5/6)/divisor^2.
//
// False for this case: 20·t^2·log(2·n)·(log(t) + 8)/n (≈0.07984) ≤
// 20·(25/24)·(5/6)/divisor^2 (25/324).
func TestGoodEventWarmSubstitute2f209bd5fb(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/substitute")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2^24"),
		T: 15,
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
