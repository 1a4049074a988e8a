// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationScan96787ed1e7 pins a counterexample to exploration/scan
// (without unseen).
//
// The claim as defined: If (let j = roots: not before(seen(r(j)))) and roots >
// before(roots), then start(roots) = r(roots).
//
// False for this case: start(roots) = r(roots).
func TestExplorationScan96787ed1e7(t *testing.T) {
	claim, err := claims.Lookup("exploration/scan")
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
		Drop: []string{"unseen"},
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
