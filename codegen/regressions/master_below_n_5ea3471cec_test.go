// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMasterBelowN5ea3471cec pins a counterexample to master/below-n
// (class=1).
//
// The claim as defined: t/class < n
//
// False for this case: t/class (2) < n (2).
func TestMasterBelowN5ea3471cec(t *testing.T) {
	claim, err := claims.Lookup("master/below-n")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"class": "1",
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
