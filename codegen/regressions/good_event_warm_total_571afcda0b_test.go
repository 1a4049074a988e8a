// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmTotal571afcda0b pins a counterexample to
// good-event-warm/total (probability=81/100).
//
// The claim as defined: (n ≥ 2^24 and t ≤ sqrt(n)/(divisor·log(n)) ⇒ Pr[not G]
// ≤ share·(1/10 + 1/10)) and 1/10 + 1/10 ≤ 1 − probability
//
// False for this case: 1/10 + 1/10 (1/5) ≤ 1 − probability (19/100).
func TestGoodEventWarmTotal571afcda0b(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/total")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"probability": "81/100",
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
