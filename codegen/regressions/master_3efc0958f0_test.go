// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMaster3efc0958f0 pins a counterexample to master (factor=1/1000).
//
// The claim as defined: The isolated epoch succeeds with probability p ≥
// Pr[success] − Pr[¬G]. So if Pr[G] ≥ 4/5 at budgets up to T and OPT(f) ≤
// T/20, all-scales expects at most 400(log n + 2)·OPT(f) queries.
//
// False for this case: expected queries (~[2.99, 3.01]) ≤ factor·(log n +
// 2)·OPT (~[0.05199, 0.05217]).
func TestMaster3efc0958f0(t *testing.T) {
	claim, err := claims.Lookup("master")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("k-to-one:n=2^24,k=2^24"),
		T:     41,
		Alpha: 3.810975609756098e-16,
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
