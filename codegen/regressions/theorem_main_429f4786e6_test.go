// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMain429f4786e6 pins a counterexample to theorem-main
// (factor=1/100).
//
// The claim as defined: If OPT(f) ≤ √(n/log n)/160, all-scales expects at most
// 400(log n + 2)·OPT(f) queries.
//
// False for this case: expected queries ([147600, 2.358e+16]) ≤ factor·(log n +
// 2)·OPT ([9328, 12770]).
func TestTheoremMain429f4786e6(t *testing.T) {
	claim, err := claims.Lookup("theorem-main")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=36028797018963968,parts=107228562556x0+21000+15x1@each"),
		Seed:  1067420480,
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
