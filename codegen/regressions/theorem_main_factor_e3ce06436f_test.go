// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMainFactorE3ce06436f pins a counterexample to theorem-main/factor
// (share=1/10000).
//
// The claim as defined: (n ≥ 2^12 and 20·opt ≤ sqrt(n/(divisor·log(n))) ⇒ let
// threshold = floor(sqrt(n/(divisor·log(n)))): queries ≤ share·400·(log(n) +
// 2)·opt) and 400·(log(n) + 2) ≤ factor·(log(n) + 2)
//
// False for this case: queries ([4.301, 30.7]) ≤ share·400·(log(n) + 2)·opt
// ([2.761, 2.904]).
//
// It fails with threshold = 60.
func TestTheoremMainFactorE3ce06436f(t *testing.T) {
	claim, err := claims.Lookup("theorem-main/factor")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=4793620,parts=2396810x1+1"),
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
