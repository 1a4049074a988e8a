// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMainGoodEnough33484519b8 pins a counterexample to
// theorem-main/good-enough (probability=99999/100000).
//
// The claim as defined: (n ≥ 2^12 and t ≤ sqrt(n/(divisor·log(n))) ⇒ pr_bad ≤
// 1 − probability) and probability ≥ 4/5
//
// False for this case: pr_bad ([1.016e-05, 2.117e-05]) ≤ 1 − probability
// (1/100000).
func TestTheoremMainGoodEnough33484519b8(t *testing.T) {
	claim, err := claims.Lookup("theorem-main/good-enough")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("k-to-one:n=2^20,k=2^19"),
		T:     8,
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
