// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremWarmupFactor0ecedb96a8 pins a counterexample to
// theorem-warmup/factor (factor=399).
//
// The claim as defined: 400·(log(n) + 2) ≤ factor·(log(n) + 2)
//
// False for this case: 400·(log(n) + 2) (1200) ≤ factor·(log(n) + 2) (1197).
func TestTheoremWarmupFactor0ecedb96a8(t *testing.T) {
	claim, err := claims.Lookup("theorem-warmup/factor")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "399",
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
