// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmRisingTermsCb890b5ac9 pins a counterexample to
// good-event-warm/rising-terms (total=79/10).
//
// The claim as defined: sum(i in 0..ceil(log(t)): protected(i)) ≤ total·t
//
// False for this case: sum(i in 0..ceil(log(t)): protected(i)) (1022) ≤
// total·t (10191/10).
func TestGoodEventWarmRisingTermsCb890b5ac9(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/rising-terms")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=129"),
		T: 129,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"total": "79/10",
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
