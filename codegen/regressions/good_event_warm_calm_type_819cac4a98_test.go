// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmCalmType819cac4a98 pins a counterexample to
// good-event-warm/calm-type (share=9/10).
//
// The claim as defined: forall w in vertices: forall c in 1..3: count(j in
// 1..t: type(r(j)) = type(w)) ≤ c·t·count(v in vertices: type(v) = type(w))/n
// ⇒ count(j in 1..t: type(r(j)) = type(w))/count(v in vertices: type(v) =
// type(w)) ≤ share·c·t/n
//
// False for this case: count(j in 1..t: type(r(j)) = type(w))/count(v in
// vertices: type(v) = type(w)) (1) ≤ share·c·t/n (9/10).
//
// It fails with w = vertex 0, c = 2.
func TestGoodEventWarmCalmType819cac4a98(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/calm-type")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0},
		T:      1,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "9/10",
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
