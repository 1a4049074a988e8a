// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestExplorationReachIsProtected42adc05552 pins a counterexample to
// exploration/reach-is-protected (reach=3).
//
// The claim as defined: forall i in 0..ceil(log(t)): protected(i) ≥
// min(reach·2^i, t)
//
// False for this case: protected(i) (2) ≥ min(reach·2^i, t) (3).
//
// It fails with i = 0.
func TestExplorationReachIsProtected42adc05552(t *testing.T) {
	claim, err := claims.Lookup("exploration/reach-is-protected")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=3"),
		T: 3,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"reach": "3",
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
