// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMasterD850a02f23 pins a counterexample to master (factor=1/1000).
//
// The claim as defined: The isolated epoch succeeds with probability p ≥
// Pr[success] − Pr[¬G]. So if Pr[G] ≥ 4/5 at budgets up to T and OPT(f) ≤
// T/20, all-scales expects at most 400(log n + 2)·OPT(f) queries.
//
// False for this case: expected queries ([271.2, 4341]) ≤ factor·(log n +
// 2)·OPT ([1.009, 1.227]).
func TestMasterD850a02f23(t *testing.T) {
	claim, err := claims.Lookup("master")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=1073741824,parts=1917396x0+35+15x1@each"),
		T:     772,
		Seed:  387707317,
		Alpha: 3.467694953810303e-16,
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
