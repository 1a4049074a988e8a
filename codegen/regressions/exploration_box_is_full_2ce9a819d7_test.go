// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationBoxIsFull2ce9a819d7 pins a counterexample to
// exploration/box-is-full (share=2).
//
// The claim as defined: forall j in 1..t: let i = top_box(j) + 1: i ≤
// ceil(log(t)) and type(r(j)) ≥ i ⇒ count(k in 1..j − 1: type(r(k)) ≥ i) ≥
// share·room(i)
//
// False for this case: count(k in 1..j − 1: type(r(k)) ≥ i) (1) ≥
// share·room(i) (2).
//
// It fails with j = 2, i = 1.
func TestExplorationBoxIsFull2ce9a819d7(t *testing.T) {
	claim, err := claims.Lookup("exploration/box-is-full")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 0},
		T:      2,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "2",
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
