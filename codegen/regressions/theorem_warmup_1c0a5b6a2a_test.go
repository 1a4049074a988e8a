// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremWarmup1c0a5b6a2a pins a counterexample to theorem-warmup
// (factor=1/100).
//
// The claim as defined: If OPT(f) ≤ √n/(300 log n), all-scales expects at most
// 400(log n + 2)·OPT(f) queries.
//
// False for this case: expected queries ([148400, 3.773e+17]) ≤ factor·(log n +
// 2)·OPT ([11730, 13670]).
func TestTheoremWarmup1c0a5b6a2a(t *testing.T) {
	claim, err := claims.Lookup("theorem-warmup")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=576460752303423488,parts=1715657000903x0+21000+15x1@each"),
		Seed:  3379554696,
		Alpha: 4.487844896490102e-16,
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
