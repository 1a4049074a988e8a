// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmAllTermsB580fe867a pins a counterexample to
// good-event-warm/all-terms (rising=1).
//
// The claim as defined: sum(i in 0..ceil(log(t)): count(k in 1..t: in_box(k,
// i))·(protected(i) + 1)) ≤ 2·t·(ceil(log(t)) + 1) + 2·t + rising·t +
// (ceil(log(t)) + 1)
//
// False for this case: sum(i in 0..ceil(log(t)): count(k in 1..t: in_box(k,
// i))·(protected(i) + 1)) (65) ≤ 2·t·(ceil(log(t)) + 1) + 2·t + rising·t +
// (ceil(log(t)) + 1) (59).
func TestGoodEventWarmAllTermsB580fe867a(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/all-terms")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{6, 5, 2, 7, 3, 4, 2, 0},
		T:      5,
		Stream: []graph.Vertex{0, 1, 2, 3, 4, 5, 6, 7},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"rising": "1",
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
