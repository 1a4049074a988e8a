// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationDefinitionOfABoxA491eca344 pins a counterexample to
// exploration/definition-of-a-box (share=2).
//
// The claim as defined: forall i in 0..ceil(log(t)): forall j in 1..t:
// in_box(j, i) ⇔ type(r(j)) ≥ i and count(k in 1..j − 1: type(r(k)) ≥ i) <
// share·room(i)
//
// False for this case: in_box(j, i) ⇔ type(r(j)) ≥ i and count(k in 1..j − 1:
// type(r(k)) ≥ i) < share·room(i).
//
// It fails with i = 1, j = 2.
func TestExplorationDefinitionOfABoxA491eca344(t *testing.T) {
	claim, err := claims.Lookup("exploration/definition-of-a-box")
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
