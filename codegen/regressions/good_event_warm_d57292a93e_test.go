// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmD57292a93e pins a counterexample to good-event-warm
// (without small-t).
//
// The claim as defined: If n ≥ 2^24 and t ≤ √n/(15 log n), then Pr[G] ≥ 4/5.
//
// False for this case: Pr[¬G] ([0.2138, 0.4604]) ≤ 1 − probability (1/5).
func TestGoodEventWarmD57292a93e(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("cycle:n=2^24"),
		T:     721,
		Seed:  2629203996,
		Alpha: 2.934024354749364e-16,
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"small-t"},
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
