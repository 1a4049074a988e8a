// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestTheoremMainRoomToSpareC0dd1190c2 pins a counterexample to
// theorem-main/room-to-spare (sharper=1/100).
//
// The claim as defined: If n ≥ 2^12 and 20·opt ≤ sqrt(n/(60·log(n))), then let
// budget = floor(20·opt): queries ≤ sharper·(log(n) + 2)·opt.
//
// False for this case: queries ([3.008, 8.634]) ≤ sharper·(log(n) + 2)·opt
// ([0.4596, 0.4663]).
//
// It fails with budget = 40.
func TestTheoremMainRoomToSpareC0dd1190c2(t *testing.T) {
	claim, err := claims.Lookup("theorem-main/room-to-spare")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:     generators.MustParse("blocks:n=2072340,parts=57565x1+1+34x1@each"),
		Alpha: 4.721112105167493e-16,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"sharper": "1/100",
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
