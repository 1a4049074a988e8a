// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremWarmup3b770859b7 pins a counterexample to theorem-warmup
// (factor=1/100).
//
// The claim as defined: If OPT(f) ≤ √n/(300 log n), all-scales expects at most
// 400(log n + 2)·OPT(f) queries.
//
// False for this case: expected queries ([4.315, 38.97]) ≤ factor·(log n +
// 2)·OPT ([0.9281, 0.9415]).
func TestTheoremWarmup3b770859b7(t *testing.T) {
	claim, err := claims.Lookup("theorem-warmup")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=699236756,parts=349618378x1+1"),
		Alpha: 1.9370441287708196e-16,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "1/100",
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
