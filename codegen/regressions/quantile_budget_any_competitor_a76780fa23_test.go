// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudgetAnyCompetitorA76780fa23 pins a counterexample to
// quantile-budget/any-competitor (markov=1).
//
// The claim as defined: If a competitor's expected cost q is at most 2·OPT(f),
// then the budget within which it succeeds nine times in ten satisfies t ≤ 10q
// ≤ 20·OPT(f).
//
// False for this case: t (3) ≤ markov·q (5/2).
func TestQuantileBudgetAnyCompetitorA76780fa23(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/any-competitor")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"markov": "1",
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
