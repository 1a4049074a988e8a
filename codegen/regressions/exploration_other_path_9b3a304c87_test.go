// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationOtherPath9b3a304c87 pins a counterexample to
// exploration/other-path (without good-event).
//
// The claim as defined: If G and oldest_first and (exists k in 1..roots: k ≠
// last and (exists m in 0..reach(k): step(r(k), m) = step(r(last),
// reach(last)))), then found.
//
// False for this case: found.
func TestExplorationOtherPath9b3a304c87(t *testing.T) {
	claim, err := claims.Lookup("exploration/other-path")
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
