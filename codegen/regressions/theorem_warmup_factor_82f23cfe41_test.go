// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremWarmupFactor82f23cfe41 pins a counterexample to
// theorem-warmup/factor (share=1/10000).
//
// The claim as defined: (n ≥ 2^24 and 20·opt ≤ sqrt(n)/(divisor·log(n)) ⇒ let
// threshold = floor(sqrt(n)/(divisor·log(n))): queries ≤ share·400·(log(n) +
// 2)·opt) and 400·(log(n) + 2) ≤ factor·(log(n) + 2)
//
// False for this case: queries ([110.6, 1025]) ≤ share·400·(log(n) + 2)·opt
// ([50, 53.19]).
//
// It fails with threshold = 680.
func TestTheoremWarmupFactor82f23cfe41(t *testing.T) {
	claim, err := claims.Lookup("theorem-warmup/factor")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=143244076182,parts=11921147594x1+2/1x0+107445657600/34975800x0+1"),
		Seed:  958070999,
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
