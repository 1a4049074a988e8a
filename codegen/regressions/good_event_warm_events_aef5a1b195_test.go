// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmEventsAef5a1b195 pins a counterexample to
// good-event-warm/events (offset=69/10).
//
// The claim as defined: 2·t·(ceil(log(t)) + 1) + 2·t + 8·t + (ceil(log(t)) +
// 1) ≤ 2·t·(log(t) + offset)
//
// False for this case: 2·t·(ceil(log(t)) + 1) + 2·t + 8·t + (ceil(log(t)) + 1)
// (51) ≤ 2·t·(log(t) + offset) (≈50.91).
func TestGoodEventWarmEventsAef5a1b195(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/events")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=3"),
		T: 3,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"offset": "69/10",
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
