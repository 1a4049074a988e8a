// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmCalmEventA89de56030 pins a counterexample to
// good-event-warm/calm-event (share=1/100).
//
// The claim as defined: If not (exists h in 0..log(n): count(j in 1..t:
// type(r(j)) = h) > 10·log(2·n)·t·type_size(h)/n), then forall k in 1..t:
// forall l in 1..protected(ceil(log(t))): Pr[exists j in 1..t: j ≠ k and r(j)
// = step(r(k), l) | r(k) = given(r(k)) and (forall m in 1..t: type(r(m)) =
// given(type(r(m))))] ≤ share·10·log(2·n)·t/n.
//
// False for this case: Pr[exists j in 1..t: j ≠ k and r(j) = step(r(k), l) |
// r(k) = given(r(k)) and (forall m in 1..t: type(r(m)) = given(type(r(m))))]
// (1) ≤ share·10·log(2·n)·t/n (1/5).
//
// It fails with k = 2, l = 1.
func TestGoodEventWarmCalmEventA89de56030(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/calm-event")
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
			"share": "1/100",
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
