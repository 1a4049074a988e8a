// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmOneEventF813a9550a pins a counterexample to
// good-event-warm/one-event (share=1/2).
//
// The claim as defined: forall k in 1..t: forall l in
// 1..protected(ceil(log(t))): let h = type(step(r(k), l)): Pr[exists j in
// 1..t: j ≠ k and r(j) = step(r(k), l) | r(k) = given(r(k)) and (forall m in
// 1..t: type(r(m)) = given(type(r(m))))] ≤ share·count(j in 1..t: type(r(j)) =
// h)/type_size(h)
//
// False for this case: Pr[exists j in 1..t: j ≠ k and r(j) = step(r(k), l) |
// r(k) = given(r(k)) and (forall m in 1..t: type(r(m)) = given(type(r(m))))]
// (1) ≤ share·count(j in 1..t: type(r(j)) = h)/type_size(h) (1/2).
//
// It fails with k = 2, l = 1, h = 0.
func TestGoodEventWarmOneEventF813a9550a(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/one-event")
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
