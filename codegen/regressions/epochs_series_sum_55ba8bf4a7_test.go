// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsSeriesSum55ba8bf4a7 pins a counterexample to epochs/series-sum
// (rest=0).
//
// The claim as defined: If pr_epoch > 1/2, then let x = 2·(1 − pr_epoch): x >
// 0 ⇒ sum(m in 0..11: x^m) + rest·x^12/(1 − x) = 1/(2·pr_epoch − 1).
//
// False for this case: sum(m in 0..11: x^m) + rest·x^12/(1 − x)
// (527345/177147) = 1/(2·pr_epoch − 1) (3).
//
// It fails with x = 2/3.
func TestEpochsSeriesSum55ba8bf4a7(t *testing.T) {
	claim, err := claims.Lookup("epochs/series-sum")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"rest": "0",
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
