// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremWarmupGoodEnoughE534121e98 pins a counterexample to
// theorem-warmup/good-enough (probability=99999/100000).
//
// The claim as defined: (n ≥ 2^24 and t ≤ sqrt(n)/(divisor·log(n)) ⇒ pr_bad ≤
// 1 − probability) and probability ≥ 4/5
//
// False for this case: pr_bad ([1.009e-05, 1.185e-05]) ≤ 1 − probability
// (1/100000).
func TestTheoremWarmupGoodEnoughE534121e98(t *testing.T) {
	claim, err := claims.Lookup("theorem-warmup/good-enough")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=16777216,parts=1677718x9+1"),
		T:     8,
		Alpha: 4.6124078383258805e-16,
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
