// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationStartsAtNext5bb904581d pins a counterexample to
// exploration/starts-at-next (without good-event).
//
// The claim as defined: If G and before(forall j in 1..roots: start(j) = r(j))
// and before(forall j in 1..roots: reach(j) ≤ reach·2^top_box(j)), then forall
// j in 1..roots: start(j) = r(j).
//
// False for this case: start(j) = r(j).
//
// It fails with j = 2.
func TestExplorationStartsAtNext5bb904581d(t *testing.T) {
	claim, err := claims.Lookup("exploration/starts-at-next")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1, 2},
		T:       2,
		Stream:  []graph.Vertex{0, 1, 2},
		Queries: []graph.Vertex{0, 2},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"good-event"},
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
