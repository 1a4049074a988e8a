// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpWalksTogether7b7046d126 pins a counterexample to
// good-event-sharp/walks-together (share=1/10).
//
// The claim as defined: forall j in 1..t: surrogate_size(j) ≤ share·sum(i in
// 0..ceil(log(t)): 2·t + (room(i) + protected(i) + 1))
//
// False for this case: surrogate_size(j) (2) ≤ share·sum(i in 0..ceil(log(t)):
// 2·t + (room(i) + protected(i) + 1)) (19/10).
//
// It fails with j = 2.
func TestGoodEventSharpWalksTogether7b7046d126(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/walks-together")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 1},
		T:      2,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/10",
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
