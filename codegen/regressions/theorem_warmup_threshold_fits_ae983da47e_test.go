// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremWarmupThresholdFitsAe983da47e pins a counterexample to
// theorem-warmup/threshold-fits (without large-n).
//
// The claim as defined: If n ≥ 2^24, then let T = sqrt(n)/(divisor·log(n)): 1
// ≤ T and T ≤ n.
//
// False for this case: 1 (1) ≤ T (≈0.09428).
//
// It fails with T = ≈0.09428.
func TestTheoremWarmupThresholdFitsAe983da47e(t *testing.T) {
	claim, err := claims.Lookup("theorem-warmup/threshold-fits")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"large-n"},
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
