// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationFreshOrOpen6b7049f793 pins a counterexample to
// exploration/fresh-or-open (least=3).
//
// The claim as defined: not before(found) and (let j = last: roots =
// before(roots) + 1 and j = roots or roots = before(roots) and before(open(j)
// and reach(j) ≥ least))
//
// False for this case: reach(j) (1) ≥ least (3).
//
// It fails with j = 1.
func TestExplorationFreshOrOpen6b7049f793(t *testing.T) {
	claim, err := claims.Lookup("exploration/fresh-or-open")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1},
		T:       2,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"least": "3",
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
