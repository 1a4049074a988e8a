// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremWarmupThresholdFits8e02b46a4d pins a counterexample to
// theorem-warmup/threshold-fits (divisor=1/10000000).
//
// The claim as defined: If n ≥ 2^24, then let T = sqrt(n)/(divisor·log(n)): 1
// ≤ T and T ≤ n.
//
// False for this case: T (5120000000/3) ≤ n (16777216).
//
// It fails with T = 5120000000/3.
func TestTheoremWarmupThresholdFits8e02b46a4d(t *testing.T) {
	claim, err := claims.Lookup("theorem-warmup/threshold-fits")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2^24"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"divisor": "1/10000000",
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
