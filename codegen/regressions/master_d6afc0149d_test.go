// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestMasterD6afc0149d pins a counterexample to master (rounds=1/2).
//
// The claim as defined: The isolated epoch succeeds with probability p ≥
// Pr[success] − Pr[¬G]. So if Pr[G] ≥ 4/5 at budgets up to T and OPT(f) ≤
// T/20, all-scales expects at most 400(log n + 2)·OPT(f) queries.
//
// False for this case: Pr[success] − Pr[¬G] (1/3) ≤ p (0).
func TestMasterD6afc0149d(t *testing.T) {
	claim, err := claims.Lookup("master")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 0},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"rounds": "1/2",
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
