// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationShortOfTheBound2cedd164fa pins a counterexample to
// exploration/short-of-the-bound (reach=1).
//
// The claim as defined: If merges = 0 and (forall j in 1..roots: start(j) =
// r(j)) and (forall j in 1..roots: open(j) ⇒ forall k in 1..j − 1: open(k) ⇒
// reach(k) ≥ reach(j)) and not found, then forall j in 1..roots: open(j) ⇒
// reach(j) < reach·2^top_box(j).
//
// False for this case: reach(j) (1) < reach·2^top_box(j) (1).
//
// It fails with j = 1.
func TestExplorationShortOfTheBound2cedd164fa(t *testing.T) {
	claim, err := claims.Lookup("exploration/short-of-the-bound")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1},
		T:       1,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"reach": "1",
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
