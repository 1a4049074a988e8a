// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestNormalForm9d341349b5 pins a counterexample to normal-form (factor=9/10).
//
// The claim as defined: The two constructions together turn any algorithm into
// an oldest-first one that costs at most its maximum over π. The best
// oldest-first policy costs exactly OPT(f), and within t queries one has the
// best chance that any competitor has.
//
// False for this case: cost in normal form (2) ≤ factor × maximum over π
// (9/5).
func TestNormalForm9d341349b5(t *testing.T) {
	claim, err := claims.Lookup("normal-form")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "9/10",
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
