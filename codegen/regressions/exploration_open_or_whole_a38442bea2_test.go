// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationOpenOrWholeA38442bea2 pins a counterexample to
// exploration/open-or-whole (extra=1).
//
// The claim as defined: If merges = 0, then let whole = rho(start(last)) +
// extra: (open(last) ⇒ reach(last) < whole) and reach(last) ≤ whole and (not
// open(last) and not found ⇒ reach(last) = whole).
//
// False for this case: reach(last) (1) = whole (2).
//
// It fails with whole = 2.
func TestExplorationOpenOrWholeA38442bea2(t *testing.T) {
	claim, err := claims.Lookup("exploration/open-or-whole")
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
		Set: map[string]string{
			"extra": "1",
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
