// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationNoMerge801f4e538d pins a counterexample to
// exploration/no-merge (without good-event).
//
// The claim as defined: If G and before(merges = 0 and (forall j in 1..roots:
// start(j) = r(j))) and before(forall j in 1..roots: open(j) ⇒ forall k in
// 1..j − 1: open(k) ⇒ reach(k) ≥ reach(j)) and (forall j in 1..roots: start(j)
// = r(j)), then merges = 0.
//
// False for this case: merges (1) = 0 (0).
func TestExplorationNoMerge801f4e538d(t *testing.T) {
	claim, err := claims.Lookup("exploration/no-merge")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1, 0},
		T:       2,
		Stream:  []graph.Vertex{0, 2, 1},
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
