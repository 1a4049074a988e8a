// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestExplorationNextType5ab199ff57 pins a counterexample to
// exploration/next-type (reach=1).
//
// The claim as defined: forall i in 0..60: forall x in 1..2^62: x > reach·2^i
// ⇒ floor(log(x)) ≥ i + 1
//
// False for this case: floor(log(x)) (1) ≥ i + 1 (2).
//
// It fails with i = 1, x = 3.
func TestExplorationNextType5ab199ff57(t *testing.T) {
	claim, err := claims.Lookup("exploration/next-type")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"reach": "1",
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
