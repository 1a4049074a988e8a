// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmOneScaleDdbd5a63d3 pins a counterexample to
// good-event-warm/one-scale (lead=19/10).
//
// The claim as defined: forall i in 0..62: (t/2^i + 1)·(2^(i + 1) + 1) ≤
// lead·t + t/2^i + 2^(i + 1) + 1
//
// False for this case: (t/2^i + 1)·(2^(i + 1) + 1) (6) ≤ lead·t + t/2^i + 2^(i +
// 1) + 1 (59/10).
//
// It fails with i = 0.
func TestGoodEventWarmOneScaleDdbd5a63d3(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/one-scale")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"lead": "19/10",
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
