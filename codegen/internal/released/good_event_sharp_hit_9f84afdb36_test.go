// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpHit9f84afdb36 pins a counterexample to
// good-event-sharp/hit (share=1/4).
//
// The claim as defined: If t > 1, then forall j in 1..t:
// Pr[in_surrogate_set(r(j), j) | forall m in 1..t: m = j or r(m) =
// given(r(m))] ≤ share·surrogate_size(j)/(n − t + 1).
//
// False for this case: Pr[in_surrogate_set(r(j), j) | forall m in 1..t: m = j
// or r(m) = given(r(m))] (1) ≤ share·surrogate_size(j)/(n − t + 1) (1/2).
//
// It fails with j = 1.
func TestGoodEventSharpHit9f84afdb36(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/hit")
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
			"share": "1/4",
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
