// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestLiteralAnyAlgorithm4c8a742eb1 pins a counterexample to
// literal-any-algorithm.
//
// The claim as defined: On G, any algorithm with budget t reaches depth 2^i
// only from positions in B_i.
//
// False for this case: a walk of depth 2^i starts at a position in B_i, but
// root number 3 has depth 2 and is not in B_1.
func TestLiteralAnyAlgorithm4c8a742eb1(t *testing.T) {
	claim, err := claims.Lookup("literal-any-algorithm")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{4, 5, 6, 6, 6, 6, 6},
		T:       4,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4, 5, 6},
		Queries: []graph.Vertex{0, 1, 2, 6},
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
