// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestRelabelMeanAtMostMaximum0122b8d681 pins a counterexample to
// relabel/mean-at-most-maximum (share=99/100).
//
// The claim as defined: The mean over π of an algorithm's cost on f^π is at
// most the maximum.
//
// False for this case: mean over π (2) ≤ share·maximum over π (99/50).
func TestRelabelMeanAtMostMaximum0122b8d681(t *testing.T) {
	claim, err := claims.Lookup("relabel/mean-at-most-maximum")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "99/100",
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
