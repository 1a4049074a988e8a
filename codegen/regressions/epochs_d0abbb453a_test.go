// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsD0abbb453a pins a counterexample to epochs (without likely-epoch).
//
// The claim as defined: If an isolated epoch reports a collision within 2t
// rounds with probability p > 1/2, then all-scales expects at most 8t/(2p − 1)
// rounds, and log n + 2 times as many queries.
//
// False for this case: expected rounds (2) ≤ factor·t/(2p − 1) (-8).
func TestEpochsD0abbb453a(t *testing.T) {
	claim, err := claims.Lookup("epochs")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{1, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"likely-epoch"},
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
