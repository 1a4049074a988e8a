// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsMemoryHelps2373ac1ed6 pins a counterexample to epochs/memory-helps
// (without same-stream).
//
// The claim as defined: After each round, the memory of an epoch holds that of
// the isolated epoch on the same stream.
//
// False for this case: the actual memory has each edge of the isolated one.
func TestEpochsMemoryHelps2373ac1ed6(t *testing.T) {
	claim, err := claims.Lookup("epochs/memory-helps")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0, 1},
		Stream: []graph.Vertex{0, 1, 2},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"same-stream"},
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
