// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMainClassC861605a81 pins a counterexample to theorem-main/class
// (c=1/154).
//
// The claim as defined: 20·c·sqrt(n/log(n)) ≤ sqrt(n/(divisor·log(n)))
//
// False for this case: 20·c·sqrt(n/log(n)) (≈0.1837) ≤
// sqrt(n/(divisor·log(n))) (≈0.1826).
func TestTheoremMainClassC861605a81(t *testing.T) {
	claim, err := claims.Lookup("theorem-main/class")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"c": "1/154",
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
