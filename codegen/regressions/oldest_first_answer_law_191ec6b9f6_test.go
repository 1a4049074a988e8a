// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOldestFirstAnswerLaw191ec6b9f6 pins a counterexample to
// oldest-first/answer-law (without equal-length).
//
// The claim as defined: Extending either of two open paths of equal length
// gives an answer with the same law.
//
// False for this case: Pr[own step 1], extending at b (1/2) = extending at e
// (0).
func TestOldestFirstAnswerLaw191ec6b9f6(t *testing.T) {
	claim, err := claims.Lookup("oldest-first/answer-law")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1, 2, 3},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"equal-length"},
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
