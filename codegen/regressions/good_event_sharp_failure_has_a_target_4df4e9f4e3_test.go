// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpFailureHasATarget4df4e9f4e3 pins a counterexample to
// good-event-sharp/failure-has-a-target (depth=1).
//
// The claim as defined: If not G, then exists j in 1..t: exists i in
// 0..ceil(log(t)): exists k in 1..t: k ≠ j and in_box(k, i) and (exists l in
// 0..depth/2·protected(i): r(j) = step(r(k), l)).
//
// False for this case: exists j in 1..t: exists i in 0..ceil(log(t)): exists k
// in 1..t: k ≠ j and in_box(k, i) and (exists l in 0..depth/2·protected(i):
// r(j) = step(r(k), l)).
func TestGoodEventSharpFailureHasATarget4df4e9f4e3(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/failure-has-a-target")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 0, 1},
		T:      2,
		Stream: []graph.Vertex{0, 2, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"depth": "1",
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
