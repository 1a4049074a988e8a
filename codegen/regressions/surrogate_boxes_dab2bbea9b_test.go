// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestSurrogateBoxesDab2bbea9b pins a counterexample to surrogate-boxes
// (capacity=1/2).
//
// The claim as defined: Without position j, each box lies in its surrogate
// box, which does not depend on r_j. So Pr[¬G] ≤ Σ_j Pr[r_j ∈ S_j], where S_j
// is what those surrogate boxes protect.
//
// False for this case: B_i without j lies in the surrogate box; it fails for
// the roots 0, 1, 2 at position number 1.
func TestSurrogateBoxesDab2bbea9b(t *testing.T) {
	claim, err := claims.Lookup("surrogate-boxes")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
		T: 3,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"capacity": "1/2",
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
