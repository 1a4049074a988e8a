// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestRelabelB0760ec3e5 pins a counterexample to relabel (without
// uniform-relabeling).
//
// The claim as defined: Under a uniform relabeling π, an algorithm costs on f
// the mean of its costs on the f^π, and so at most their maximum.
//
// False for this case: cost after relabeling (5/2) = mean over π (8/3).
func TestRelabelB0760ec3e5(t *testing.T) {
	claim, err := claims.Lookup("relabel")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"uniform-relabeling"},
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
