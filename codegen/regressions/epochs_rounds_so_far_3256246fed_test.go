// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestEpochsRoundsSoFar3256246fed pins a counterexample to
// epochs/rounds-so-far (next=0).
//
// The claim as defined: forall e in 1..62: sum(k in 1..e: epoch_length(k)) <
// epoch_length(e + next)
//
// False for this case: sum(k in 1..e: epoch_length(k)) (2) < epoch_length(e +
// next) (2).
//
// It fails with e = 1.
func TestEpochsRoundsSoFar3256246fed(t *testing.T) {
	claim, err := claims.Lookup("epochs/rounds-so-far")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"next": "0",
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
