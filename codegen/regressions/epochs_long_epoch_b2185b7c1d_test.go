// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestEpochsLongEpochB2185b7c1d pins a counterexample to epochs/long-epoch
// (room=3).
//
// The claim as defined: epoch_length(ceil(log(2·t))) ≥ room·t
//
// False for this case: epoch_length(ceil(log(2·t))) (2) ≥ room·t (3).
func TestEpochsLongEpochB2185b7c1d(t *testing.T) {
	claim, err := claims.Lookup("epochs/long-epoch")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
		T: 1,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"room": "3",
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
