// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpOneTarget17ec1e67f6 pins a counterexample to
// good-event-sharp/one-target (lead=1/100).
//
// The claim as defined: forall j in 1..t: Pr[in_surrogate_set(r(j), j) |
// forall m in 1..t: m = j or r(m) = given(r(m))] ≤ lead·t·(log(t) + 8)/(n − t +
// 1)
//
// False for this case: Pr[in_surrogate_set(r(j), j) | forall m in 1..t: m = j
// or r(m) = given(r(m))] (1) ≤ lead·t·(log(t) + 8)/(n − t + 1) (9/50).
//
// It fails with j = 1.
func TestGoodEventSharpOneTarget17ec1e67f6(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/one-target")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0},
		T:      2,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"lead": "1/100",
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
