// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOverpopulationUnion6a9212e21c pins a counterexample to
// overpopulation/union (share=9/10).
//
// The claim as defined: Pr[exists i in 0..log(n): count(j in 1..t: type(r(j))
// = i) > t·count(v in vertices: type(v) = i)/n] ≤ share·sum(i in 0..log(n):
// Pr[count(j in 1..t: type(r(j)) = i) > t·count(v in vertices: type(v) =
// i)/n])
//
// False for this case: Pr[exists i in 0..log(n): count(j in 1..t: type(r(j)) =
// i) > t·count(v in vertices: type(v) = i)/n] (1) ≤ share·sum(i in 0..log(n):
// Pr[count(j in 1..t: type(r(j)) = i) > t·count(v in vertices: type(v) =
// i)/n]) (9/10).
func TestOverpopulationUnion6a9212e21c(t *testing.T) {
	claim, err := claims.Lookup("overpopulation/union")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "9/10",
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
