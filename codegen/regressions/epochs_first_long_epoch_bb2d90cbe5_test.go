// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestEpochsFirstLongEpochBb2d90cbe5 pins a counterexample to
// epochs/first-long-epoch (factor=7).
//
// The claim as defined: epoch_length(ceil(log(2·t))) < factor/2·t
//
// False for this case: epoch_length(ceil(log(2·t))) (32) < factor/2·t (63/2).
func TestEpochsFirstLongEpochBb2d90cbe5(t *testing.T) {
	claim, err := claims.Lookup("epochs/first-long-epoch")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=9"),
		T: 9,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"factor": "7",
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
