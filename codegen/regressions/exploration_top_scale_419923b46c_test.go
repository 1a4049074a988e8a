// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestExplorationTopScale419923b46c pins a counterexample to
// exploration/top-scale (reach=1).
//
// The claim as defined: reach·2^ceil(log(t)) ≥ 2·t
//
// False for this case: reach·2^ceil(log(t)) (1) ≥ 2·t (2).
func TestExplorationTopScale419923b46c(t *testing.T) {
	claim, err := claims.Lookup("exploration/top-scale")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"reach": "1",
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
