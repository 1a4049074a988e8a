// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationOpenIsLong79e988d37f pins a counterexample to
// exploration/open-is-long (without still-open).
//
// The claim as defined: If G and oldest_first and open(last), then
// rho(r(last)) > reach(last).
//
// False for this case: rho(r(last)) (1) > reach(last) (1).
func TestExplorationOpenIsLong79e988d37f(t *testing.T) {
	claim, err := claims.Lookup("exploration/open-is-long")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{0, 1},
		T:       1,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"still-open"},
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
