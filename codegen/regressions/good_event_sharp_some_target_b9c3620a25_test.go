// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventSharpSomeTargetB9c3620a25 pins a counterexample to
// good-event-sharp/some-target (share=1/2).
//
// The claim as defined: Pr[not G] ≤ share·Pr[exists j in 1..t:
// in_surrogate_set(r(j), j)]
//
// False for this case: Pr[not G] (1) ≤ share·Pr[exists j in 1..t:
// in_surrogate_set(r(j), j)] (1/2).
func TestGoodEventSharpSomeTargetB9c3620a25(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/some-target")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/2",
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
