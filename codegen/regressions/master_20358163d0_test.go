// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMaster20358163d0 pins a counterexample to master (factor=1/1000).
//
// The claim as defined: The isolated epoch succeeds with probability p ≥
// Pr[success] − Pr[¬G]. So if Pr[G] ≥ 4/5 at budgets up to T and OPT(f) ≤
// T/20, all-scales expects at most 400(log n + 2)·OPT(f) queries.
//
// False for this case: expected queries ([3.298, 15.83]) ≤ factor·(log n +
// 2)·OPT ([0.04904, 0.05236]).
func TestMaster20358163d0(t *testing.T) {
	claim, err := claims.Lookup("master")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=2588391,parts=415305x0+1+5x1@0"),
		T:     45,
		Alpha: 2.4948867296475876e-16,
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
