// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMain6bd6ebd711 pins a counterexample to theorem-main
// (factor=1/100).
//
// The claim as defined: If OPT(f) ≤ √(n/log n)/160, all-scales expects at most
// 400(log n + 2)·OPT(f) queries.
//
// False for this case: expected queries ([4.239, 17.52]) ≤ factor·(log n +
// 2)·OPT ([0.6939, 0.7288]).
func TestTheoremMain6bd6ebd711(t *testing.T) {
	claim, err := claims.Lookup("theorem-main")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=5136136,parts=2568068x1+1"),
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
