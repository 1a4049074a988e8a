// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmRisingTerms2625afb7d3 pins a counterexample to
// good-event-warm/rising-terms (total=79/10).
//
// The claim as defined: sum(i in 0..ceil(log(t)): 2^(i + 1)) ≤ total·t
//
// False for this case: sum(i in 0..ceil(log(t)): 2^(i + 1)) (1022) ≤ total·t
// (10191/10).
func TestGoodEventWarmRisingTerms2625afb7d3(t *testing.T) {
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
