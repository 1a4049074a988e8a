// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestRelabelSimulationCost4d99dac3a0 pins a counterexample to
// relabel/simulation-cost (extra=1).
//
// The claim as defined: The cost of the simulation on f has the law of the
// algorithm's cost on f^π, for a uniform π.
//
// False for this case: Pr[2], the simulation's (1) = over π (0).
func TestRelabelSimulationCost4d99dac3a0(t *testing.T) {
	claim, err := claims.Lookup("relabel/simulation-cost")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"extra": "1",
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
