// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmUnionE101237a61 pins a counterexample to
// good-event-warm/union (share=1/8).
//
// The claim as defined: Pr[not G | forall m in 1..t: type(r(m)) =
// given(type(r(m)))] ≤ share·sum(k in 1..t: sum(l in 1..protected(top_box(k)):
// Pr[exists j in 1..t: j ≠ k and r(j) = step(r(k), l) | forall m in 1..t:
// type(r(m)) = given(type(r(m)))]))
//
// False for this case: Pr[not G | forall m in 1..t: type(r(m)) =
// given(type(r(m)))] (1) ≤ share·sum(k in 1..t: sum(l in
// 1..protected(top_box(k)): Pr[exists j in 1..t: j ≠ k and r(j) = step(r(k),
// l) | forall m in 1..t: type(r(m)) = given(type(r(m)))])) (1/2).
func TestGoodEventWarmUnionE101237a61(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/union")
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
			"share": "1/8",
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
