// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestDominationCapIsCloseEad84fa9f7 pins a counterexample to
// domination/cap-is-close (factor=1999/1000).
//
// The claim as defined: forall l in 1..2^62: cap(l) < factor·l
//
// False for this case: cap(l) (4096) < factor·l (4095951/1000).
//
// It fails with l = 2049.
func TestDominationCapIsCloseEad84fa9f7(t *testing.T) {
	claim, err := claims.Lookup("domination/cap-is-close")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "1999/1000",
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
