// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestMasterFourHundredBaa1e0d05b pins a counterexample to master/four-hundred
// (factor=399).
//
// The claim as defined: (20·opt < t + 1 and (forall s in 1..t: pr_good(s) ≥
// 4/5) ⇒ let budget = floor(20·opt): queries ≤ share·20·20·(log(n) + 2)·opt)
// and 20·20·(log(n) + 2) ≤ factor·(log(n) + 2)
//
// False for this case: 20·20·(log(n) + 2) (1200) ≤ factor·(log(n) + 2) (1197).
func TestMasterFourHundredBaa1e0d05b(t *testing.T) {
	claim, err := claims.Lookup("master/four-hundred")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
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
