// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMainThresholdFits989ff8e0fb pins a counterexample to
// theorem-main/threshold-fits (divisor=1/10000000).
//
// The claim as defined: If n ≥ 2^12, then let T = sqrt(n/(divisor·log(n))): 1
// ≤ T and T ≤ n.
//
// False for this case: T (≈58420) ≤ n (4096).
//
// It fails with T = ≈58420.
func TestTheoremMainThresholdFits989ff8e0fb(t *testing.T) {
	claim, err := claims.Lookup("theorem-main/threshold-fits")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2^12"),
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
