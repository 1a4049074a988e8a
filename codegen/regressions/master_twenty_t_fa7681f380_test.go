// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMasterTwentyTFa7681f380 pins a counterexample to master/twenty-t
// (least=699/1000).
//
// The claim as defined: forall k in 1000·least..1000: 8/(2·k/1000 − 1) ≤ 20
//
// False for this case: 8/(2·k/1000 − 1) (4000/199) ≤ 20 (20).
//
// It fails with k = 699.
func TestMasterTwentyTFa7681f380(t *testing.T) {
	claim, err := claims.Lookup("master/twenty-t")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"least": "699/1000",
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
