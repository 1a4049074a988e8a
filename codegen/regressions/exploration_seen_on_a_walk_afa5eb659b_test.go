// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationSeenOnAWalkAfa5eb659b pins a counterexample to
// exploration/seen-on-a-walk (short=1).
//
// The claim as defined: forall v in vertices: seen(v) ⇒ exists k in 1..roots:
// exists l in 0..reach(k) − short: v = step(start(k), l)
//
// False for this case: exists k in 1..roots: exists l in 0..reach(k) − short:
// v = step(start(k), l).
//
// It fails with v = vertex 0.
func TestExplorationSeenOnAWalkAfa5eb659b(t *testing.T) {
	claim, err := claims.Lookup("exploration/seen-on-a-walk")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{0, 0},
		T:       1,
		Stream:  []graph.Vertex{1, 0},
		Queries: []graph.Vertex{1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"short": "1",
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
