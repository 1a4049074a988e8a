// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestNormalForm19e89f0816 pins a counterexample to normal-form (share=9/10).
//
// The claim as defined: The two constructions together turn any algorithm into
// an oldest-first one that costs at most its maximum over π. The best
// oldest-first policy costs exactly OPT(f), and within t queries one has the
// best chance that any competitor has.
//
// False for this case: its chance within t queries (1) = share × the best
// chance (9/10).
func TestNormalForm19e89f0816(t *testing.T) {
	claim, err := claims.Lookup("normal-form")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "9/10",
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
