// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMainSixtyFour9c597d68dd pins a counterexample to
// theorem-main/sixty-four (square=63).
//
// The claim as defined: 20/160·sqrt(n/log(n)) = sqrt(n/(square·log(n)))
//
// False for this case: 20/160·sqrt(n/log(n)) (≈0.1768) =
// sqrt(n/(square·log(n))) (≈0.1782).
func TestTheoremMainSixtyFour9c597d68dd(t *testing.T) {
	claim, err := claims.Lookup("theorem-main/sixty-four")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=2"),
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"square": "63",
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
