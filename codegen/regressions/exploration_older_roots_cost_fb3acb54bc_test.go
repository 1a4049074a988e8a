// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationOlderRootsCostFb3acb54bc pins a counterexample to
// exploration/older-roots-cost (each=2).
//
// The claim as defined: If G and oldest_first, then forall i in
// 0..floor(log(reach(last))): let older = sum(k in 1..last − 1: reach(k)):
// each·2^i·count(k in 1..last − 1: type(r(k)) ≥ i) ≤ older and older +
// reach(last) ≤ time.
//
// False for this case: each·2^i·count(k in 1..last − 1: type(r(k)) ≥ i) (2) ≤
// older (1).
//
// It fails with i = 0, older = 1.
func TestExplorationOlderRootsCostFb3acb54bc(t *testing.T) {
	claim, err := claims.Lookup("exploration/older-roots-cost")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{0, 1},
		T:       2,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"each": "2",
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
