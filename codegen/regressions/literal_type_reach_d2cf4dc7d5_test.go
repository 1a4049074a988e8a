// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestLiteralTypeReachD2cf4dc7d5 pins a counterexample to literal-type-reach.
//
// The claim as defined: G fails whenever a root of type i reaches another root
// within 2^(i + 1) steps.
//
// False for this case: on G no root of type i reaches another within 2^(i+1)
// steps, but r_2 has type 2 and reaches r_1 in 3.
func TestLiteralTypeReachD2cf4dc7d5(t *testing.T) {
	claim, err := claims.Lookup("literal-type-reach")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{3, 0, 1, 0},
		T:      2,
		Stream: []graph.Vertex{3, 2, 0, 1},
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
