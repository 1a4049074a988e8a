// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestNormalForm5117ea7109 pins a counterexample to normal-form (ratio=9/10).
//
// The claim as defined: The two constructions together turn any algorithm into
// an oldest-first one that costs at most its maximum over π. The best
// oldest-first policy costs exactly OPT(f), and within t queries one has the
// best chance that any competitor has.
//
// False for this case: cost of the best oldest-first policy (2) = ratio·OPT
// (9/5).
func TestNormalForm5117ea7109(t *testing.T) {
	claim, err := claims.Lookup("normal-form")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"ratio": "9/10",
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
