// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmEventCountC429187482 pins a counterexample to
// good-event-warm/event-count (share=1/2).
//
// The claim as defined: sum(k in 1..t: protected(top_box(k))) ≤ share·sum(i in
// 0..ceil(log(t)): count(k in 1..t: in_box(k, i))·(protected(i) + 1))
//
// False for this case: sum(k in 1..t: protected(top_box(k))) (2) ≤ share·sum(i
// in 0..ceil(log(t)): count(k in 1..t: in_box(k, i))·(protected(i) + 1))
// (3/2).
func TestGoodEventWarmEventCountC429187482(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/event-count")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 1},
		T:      1,
		Stream: []graph.Vertex{0, 1},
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
