// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOverpopulationOneType24fc39f4ff pins a counterexample to
// overpopulation/one-type (share=1/100, threshold=1/10).
//
// The claim as defined: forall h in 0..log(n): let limit =
// threshold·log(2·n)·t·type_size(h)/n: Pr[count(j in 1..t: type(r(j)) = h) >
// limit] ≤ Pr[count(j in 1..t: type(r(j)) = h) ≥ floor(limit) + 1] and
// Pr[count(j in 1..t: type(r(j)) = h) ≥ floor(limit) + 1] ≤
// share/(threshold·log(2·n))
//
// False for this case: Pr[count(j in 1..t: type(r(j)) = h) ≥ floor(limit) + 1]
// (1/2) ≤ share/(threshold·log(2·n)) (1/20).
//
// It fails with h = 0, limit = 1/10.
func TestOverpopulationOneType24fc39f4ff(t *testing.T) {
	claim, err := claims.Lookup("overpopulation/one-type")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share":     "1/100",
			"threshold": "1/10",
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
