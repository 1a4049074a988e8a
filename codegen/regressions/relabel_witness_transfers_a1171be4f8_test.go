// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestRelabelWitnessTransfersA1171be4f8 pins a counterexample to
// relabel/witness-transfers (without translate).
//
// The claim as defined: f^π(x) = f^π(y) exactly if f(π(x)) = f(π(y)).
//
// False for this case: a pair collides in f^π exactly if its translation does
// in f.
func TestRelabelWitnessTransfersA1171be4f8(t *testing.T) {
	claim, err := claims.Lookup("relabel/witness-transfers")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0, 1},
		Stream: []graph.Vertex{0, 2, 1},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"translate"},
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
