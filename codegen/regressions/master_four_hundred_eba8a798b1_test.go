// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestMasterFourHundredEba8a798b1 pins a counterexample to master/four-hundred
// (share=1/10000).
//
// The claim as defined: (20·opt < t + 1 and (forall s in 1..t: pr_good(s) ≥
// 4/5) ⇒ let budget = floor(20·opt): queries ≤ share·20·20·(log(n) + 2)·opt)
// and 20·20·(log(n) + 2) ≤ factor·(log(n) + 2)
//
// False for this case: queries ([2.965, 6.56]) ≤ share·20·20·(log(n) + 2)·opt
// (≈2.56).
//
// It fails with budget = 40.
func TestMasterFourHundredEba8a798b1(t *testing.T) {
	claim, err := claims.Lookup("master/four-hundred")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("constant:n=2^30"),
		T:     44,
		Seed:  4163462067,
		Alpha: 4.721112105167493e-16,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/10000",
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
