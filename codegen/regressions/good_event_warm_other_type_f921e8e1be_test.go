// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmOtherTypeF921e8e1be pins a counterexample to
// good-event-warm/other-type (less=1).
//
// The claim as defined: forall k in 1..t: forall w in vertices: type(w) ≠
// type(r(k)) ⇒ Pr[exists j in 1..t: j ≠ k and r(j) = w | r(k) = given(r(k))
// and (forall m in 1..t: type(r(m)) = given(type(r(m))))] = (count(j in 1..t:
// type(r(j)) = type(w)) − less)/count(v in vertices: type(v) = type(w))
//
// False for this case: Pr[exists j in 1..t: j ≠ k and r(j) = w | r(k) =
// given(r(k)) and (forall m in 1..t: type(r(m)) = given(type(r(m))))] (0) =
// (count(j in 1..t: type(r(j)) = type(w)) − less)/count(v in vertices: type(v)
// = type(w)) (-1).
//
// It fails with k = 1, w = vertex 1.
func TestGoodEventWarmOtherTypeF921e8e1be(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/other-type")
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
			"less": "1",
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
