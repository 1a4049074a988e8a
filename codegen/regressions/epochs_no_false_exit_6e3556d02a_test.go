// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsNoFalseExit6e3556d02a pins a counterexample to
// epochs/no-false-exit (without has-collision).
//
// The claim as defined: If f has a collision, an epoch that runs to its end
// reports one.
//
// False for this case: the answer is a collision.
func TestEpochsNoFalseExit6e3556d02a(t *testing.T) {
	claim, err := claims.Lookup("epochs/no-false-exit")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 0},
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"has-collision"},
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
