// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmProduct460bce2564 pins a counterexample to
// good-event-warm/product (lead=19).
//
// The claim as defined: (not (exists h in 0..log(n): count(j in 1..t:
// type(r(j)) = h) > 10·log(2·n)·t·type_size(h)/n) ⇒ Pr[not G | forall m in
// 1..t: type(r(m)) = given(type(r(m)))] ≤ share·2·t·(log(t) +
// 8)·(10·log(2·n)·t/n)) and 2·t·(log(t) + 8)·(10·log(2·n)·t/n) ≤
// lead·t^2·log(2·n)·(log(t) + 8)/n
//
// False for this case: 2·t·(log(t) + 8)·(10·log(2·n)·t/n) (160) ≤
// lead·t^2·log(2·n)·(log(t) + 8)/n (152).
func TestGoodEventWarmProduct460bce2564(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/product")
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
			"lead": "19",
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
