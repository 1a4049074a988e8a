// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventWarmTotalC2f267a08d pins a counterexample to
// good-event-warm/total (share=1/10000).
//
// The claim as defined: (n ≥ 2^24 and t ≤ sqrt(n)/(divisor·log(n)) ⇒ Pr[not G]
// ≤ share·(1/10 + 1/10)) and 1/10 + 1/10 ≤ 1 − probability
//
// False for this case: Pr[not G] ([2.126e-05, 2.49e-05]) ≤ share·(1/10 + 1/10)
// (1/50000).
func TestGoodEventWarmTotalC2f267a08d(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/total")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=18934831,parts=127998x0+37"),
		T:     12,
		Alpha: 4.6124078383258805e-16,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/10000",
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
