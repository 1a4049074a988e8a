// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpBoundByN49ed6b7010 pins a counterexample to
// good-event-sharp/bound-by-n (lead=1/100).
//
// The claim as defined: If n ≥ 2^12 and t ≤ sqrt(n/(divisor·log(n))), then
// Pr[not G] ≤ lead·t^2·(log(t) + 8)/n.
//
// False for this case: Pr[not G] ([0.0001066, 0.0001387]) ≤ lead·t^2·(log(t) +
// 8)/n (9/102400).
func TestGoodEventSharpBoundByN49ed6b7010(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/bound-by-n")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=4096,parts=102x0+5"),
		T:     2,
		Alpha: 4.721112105167493e-16,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"lead": "1/100",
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
