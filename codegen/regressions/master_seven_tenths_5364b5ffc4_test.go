// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMasterSevenTenths5364b5ffc4 pins a counterexample to master/seven-tenths
// (share=3/2).
//
// The claim as defined: (20·opt < t + 1 and pr_bad ≤ bad ⇒ pr_epoch ≥
// share·(9/10 − bad)) and 9/10 − bad ≥ 7/10
//
// False for this case: pr_epoch ([0.9905, 1]) ≥ share·(9/10 − bad) (21/20).
func TestMasterSevenTenths5364b5ffc4(t *testing.T) {
	claim, err := claims.Lookup("master/seven-tenths")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=31547,parts=3157x0+1+1x2@each/22060x0+1/9x0+1/2x0+1/5x0+1"),
		T:     129,
		Seed:  466939772,
		Alpha: 4.721112105167493e-16,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "3/2",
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
