// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestQuantileBudget6ace0c446b pins a counterexample to quantile-budget
// (without has-collision).
//
// The claim as defined: If a competitor's expected cost q is at most 2·OPT(f),
// then the budget within which it succeeds nine times in ten satisfies t ≤ 10q
// ≤ 20·OPT(f).
//
// False for this case: some budget gives a collision with probability 9/10.
func TestQuantileBudget6ace0c446b(t *testing.T) {
	claim, err := claims.Lookup("quantile-budget")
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
