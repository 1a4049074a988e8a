// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestDominationRootByRoot0cc09bc702 pins a counterexample to
// domination/root-by-root (factor=1999/1000).
//
// The claim as defined: forall l in 1..2^62: forall x in 1..2^62: min(cap(l),
// x) ≤ factor·min(l, x)
//
// False for this case: min(cap(l), x) (4096) ≤ factor·min(l, x)
// (4095951/1000).
//
// It fails with l = 2049, x = 4096.
func TestDominationRootByRoot0cc09bc702(t *testing.T) {
	claim, err := claims.Lookup("domination/root-by-root")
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
