// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudgetAnyCompetitorA88ee6ad79 pins a counterexample to
// quantile-budget/any-competitor (without has-collision).
//
// The claim as defined: If a competitor's expected cost q is at most 2·OPT(f),
// then the budget within which it succeeds nine times in ten satisfies t ≤ 10q
// ≤ 20·OPT(f).
//
// False for this case: some budget gives a collision with probability 9/10.
func TestQuantileBudgetAnyCompetitorA88ee6ad79(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget/any-competitor")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{1, 0},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"has-collision"},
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
