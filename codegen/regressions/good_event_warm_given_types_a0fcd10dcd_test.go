// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmGivenTypesA0fcd10dcd pins a counterexample to
// good-event-warm/given-types (without large-n, without small-t).
//
// The claim as defined: If not (exists h in 0..log(n): count(j in 1..t:
// type(r(j)) = h) > 10·log(2·n)·t·type_size(h)/n) and n ≥ 2^24 and t ≤
// sqrt(n)/(divisor·log(n)), then Pr[not G | forall m in 1..t: type(r(m)) =
// given(type(r(m)))] ≤ 1/10.
//
// False for this case: Pr[not G | forall m in 1..t: type(r(m)) =
// given(type(r(m)))] (1) ≤ 1/10 (1/10).
func TestGoodEventWarmGivenTypesA0fcd10dcd(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/given-types")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{0, 0},
		T:      2,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"large-n", "small-t"},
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
