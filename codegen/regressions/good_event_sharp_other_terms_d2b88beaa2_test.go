// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpOtherTermsD2b88beaa2 pins a counterexample to
// good-event-sharp/other-terms (rest=99/10).
//
// The claim as defined: sum(i in 0..ceil(log(t)): room(i) + protected(i) + 1)
// ≤ rest·t
//
// False for this case: sum(i in 0..ceil(log(t)): room(i) + protected(i) + 1)
// (82879/128) ≤ rest·t (1287/2).
func TestGoodEventSharpOtherTermsD2b88beaa2(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/other-terms")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=65"),
		T: 65,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"rest": "99/10",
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
