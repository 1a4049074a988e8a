// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationTheRuleF41db4fba8 pins a counterexample to
// exploration/the-rule (without no-merge).
//
// The claim as defined: If before(merges) = 0 and oldest_first, then let j =
// last: forall k in 1..j − 1: before(open(k) ⇒ reach(k) ≠ reach(j)).
//
// False for this case: reach(k) (2) ≠ reach(j) (2).
//
// It fails with j = 4, k = 2.
func TestExplorationTheRuleF41db4fba8(t *testing.T) {
	claim, err := claims.Lookup("exploration/the-rule")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1, 0, 4, 5, 3},
		T:       5,
		Stream:  []graph.Vertex{0, 2, 1, 3, 5, 4},
		Queries: []graph.Vertex{0, 2, 3, 5, 4},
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
