// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMaster56d22f07af pins a counterexample to master (factor=1/1000).
//
// The claim as defined: The isolated epoch succeeds with probability p ≥
// Pr[success] − Pr[¬G]. So if Pr[G] ≥ 4/5 at budgets up to T and OPT(f) ≤
// T/20, all-scales expects at most 400(log n + 2)·OPT(f) queries.
//
// False for this case: expected queries ([2.964, 5.586]) ≤ factor·(log n +
// 2)·OPT (≈0.04588).
func TestMaster56d22f07af(t *testing.T) {
	claim, err := claims.Lookup("master")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=2010131,parts=1x0+1+2010130x1@0"),
		T:     40,
		Alpha: 1.2553811914772674e-16,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "1/1000",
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
