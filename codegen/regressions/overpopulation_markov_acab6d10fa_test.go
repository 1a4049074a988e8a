// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOverpopulationMarkovAcab6d10fa pins a counterexample to
// overpopulation/markov (share=1/2).
//
// The claim as defined: forall i in 0..log(n): let mean = t·count(v in
// vertices: type(v) = i)/n: forall c in 2..4: Pr[count(j in 1..t: type(r(j)) =
// i) > c·mean] ≤ share/c
//
// False for this case: Pr[count(j in 1..t: type(r(j)) = i) > c·mean] (1/3) ≤
// share/c (1/4).
//
// It fails with i = 0, mean = 1/3, c = 2.
func TestOverpopulationMarkovAcab6d10fa(t *testing.T) {
	claim, err := claims.Lookup("overpopulation/markov")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
		T: 1,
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
