// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmEachEventD6f51596d3 pins a counterexample to
// good-event-warm/each-event (share=1/1000).
//
// The claim as defined: If not (exists h in 0..log(n): count(j in 1..t:
// type(r(j)) = h) > 10·log(2·n)·t·type_size(h)/n), then Pr[not G | forall m in
// 1..t: type(r(m)) = given(type(r(m)))] ≤ share·(10·log(2·n)·t/n)·sum(k in
// 1..t: protected(top_box(k))).
//
// False for this case: Pr[not G | forall m in 1..t: type(r(m)) =
// given(type(r(m)))] (1) ≤ share·(10·log(2·n)·t/n)·sum(k in 1..t:
// protected(top_box(k))) (3/25).
func TestGoodEventWarmEachEventD6f51596d3(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/each-event")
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
			"share": "1/1000",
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
