// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpSizeBoundE8ca8e50dd pins a counterexample to
// good-event-sharp/size-bound (offset=79/10).
//
// The claim as defined: 2·t·(ceil(log(t)) + 1) + 12·t ≤ 2·t·(log(t) + offset)
//
// False for this case: 2·t·(ceil(log(t)) + 1) + 12·t (408) ≤ 2·t·(log(t) +
// offset) (≈407.6).
func TestGoodEventSharpSizeBoundE8ca8e50dd(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/size-bound")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: generators.MustParse("constant:n=17"),
		T: 17,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"offset": "79/10",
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
