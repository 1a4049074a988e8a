// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationStartsAtNext1a429ff8cc pins a counterexample to
// exploration/starts-at-next (without held-c).
//
// The claim as defined: If G and before(forall j in 1..roots: start(j) = r(j))
// and before(forall j in 1..roots: reach(j) ≤ reach·2^top_box(j)), then forall
// j in 1..roots: start(j) = r(j).
//
// False for this case: start(j) = r(j).
//
// It fails with j = 6.
func TestExplorationStartsAtNext1a429ff8cc(t *testing.T) {
	claim, err := claims.Lookup("exploration/starts-at-next")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{8, 9, 10, 11, 12, 13, 12, 12, 11, 10, 8, 11, 13, 5},
		T:       8,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13},
		Queries: []graph.Vertex{0, 1, 2, 3, 4, 12, 13, 6},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"held-c"},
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
