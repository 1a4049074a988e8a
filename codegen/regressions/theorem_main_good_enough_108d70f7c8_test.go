// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMainGoodEnough108d70f7c8 pins a counterexample to
// theorem-main/good-enough (probability=99999/100000).
//
// The claim as defined: (n ≥ 2^12 and t ≤ sqrt(n/(divisor·log(n))) ⇒ pr_bad ≤
// 1 − probability) and probability ≥ 4/5
//
// False for this case: pr_bad ([0.0002419, 0.0002443]) ≤ 1 − probability
// (1/100000).
func TestTheoremMainGoodEnough108d70f7c8(t *testing.T) {
	claim, err := claims.Lookup("theorem-main/good-enough")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=4096,parts=2048x0+1+1x1@each"),
		T:     2,
		Alpha: 4.721112105167493e-16,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"probability": "99999/100000",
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
