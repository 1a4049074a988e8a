// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationOneMore3f490e1cc2 pins a counterexample to
// exploration/one-more (without no-merge).
//
// The claim as defined: If merges = 0, then forall m in 0..roots: let gain =
// sum(k in 1..m: reach(k)) − sum(k in 1..m: before(reach(k))): (m < last ⇒
// gain = 0) and (m ≥ last ⇒ gain = 1).
//
// False for this case: gain (2) = 1 (1).
//
// It fails with m = 2, gain = 2.
func TestExplorationOneMore3f490e1cc2(t *testing.T) {
	claim, err := claims.Lookup("exploration/one-more")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1, 0},
		T:       2,
		Stream:  []graph.Vertex{0, 1, 2},
		Queries: []graph.Vertex{0, 2},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"no-merge"},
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
