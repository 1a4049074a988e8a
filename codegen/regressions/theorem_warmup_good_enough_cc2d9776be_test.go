// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTheoremWarmupGoodEnoughCc2d9776be pins a counterexample to
// theorem-warmup/good-enough (probability=79/100).
//
// The claim as defined: (n ≥ 2^24 and t ≤ sqrt(n)/(divisor·log(n)) ⇒ pr_bad ≤
// 1 − probability) and probability ≥ 4/5
//
// False for this case: probability (79/100) ≥ 4/5 (4/5).
func TestTheoremWarmupGoodEnoughCc2d9776be(t *testing.T) {
	claim, err := claims.Lookup("theorem-warmup/good-enough")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"probability": "79/100",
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
