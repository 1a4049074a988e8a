// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/generators"
	"testing"
)

// TestGoodEventSharpSetSize93422f5202 pins a counterexample to
// good-event-sharp/set-size (share=1/2).
//
// The claim as defined: let most = sum(i in 0..ceil(log(t)): ceil(t/2^i)·(2^(i +
// 1) + 1)): t > 1 and most < n ⇒ forall j in 1..t: surrogate_size(j) ≤
// share·most
//
// False for this case: surrogate_size(j) (17) ≤ share·most (31/2).
//
// It fails with most = 31, j = 1.
func TestGoodEventSharpSetSize93422f5202(t *testing.T) {
	claim, err := claims.Lookup("good-event-sharp/set-size")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:    generators.MustParse("two-scale:n=2^19,long=64,short=3,count=2^11"),
		T:    4,
		Seed: 3023799675,
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"share": "1/2",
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
