// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpSetSize36941a9857 pins a counterexample to
// good-event-sharp/set-size (share=1/2).
//
// The claim as defined: let most = sum(i in 0..ceil(log(t)):
// ceil(room(i))·(protected(i) + 1)): most < n ⇒ forall j in 1..t:
// surrogate_size(j) ≤ share·most
//
// False for this case: surrogate_size(j) (16) ≤ share·most (31/2).
//
// It fails with most = 31, j = 3.
func TestGoodEventSharpSetSize36941a9857(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/set-size")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{
			8, 13, 2, 30, 4, 5, 22, 7, 17, 9, 10, 11, 28, 6, 14, 15,
			16, 27, 18, 19, 20, 21, 15, 25, 24, 25, 12, 26, 23, 29, 30, 31,
		},
		T: 4,
		Stream: []graph.Vertex{
			0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
			16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31,
		},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/2",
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
