// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmScalesC597498847 pins a counterexample to
// good-event-warm/scales (extra=19/10).
//
// The claim as defined: ceil(log(t)) + 1 ≤ log(t) + extra
//
// False for this case: ceil(log(t)) + 1 (6) ≤ log(t) + extra (≈5.987).
func TestGoodEventWarmScalesC597498847(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/scales")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=17"),
		T: 17,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"extra": "19/10",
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
