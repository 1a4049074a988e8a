// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmProduct956e4146ef pins a counterexample to
// good-event-warm/product (lead=19).
//
// The claim as defined: 2·t·(log(t) + 8)·(10·log(2·n)·t/n) ≤
// lead·t^2·log(2·n)·(log(t) + 8)/n
//
// False for this case: 2·t·(log(t) + 8)·(10·log(2·n)·t/n) (160) ≤
// lead·t^2·log(2·n)·(log(t) + 8)/n (152).
func TestGoodEventWarmProduct956e4146ef(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/product")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"lead": "19",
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
