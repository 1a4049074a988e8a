// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestLiteralDisjointC0ce7ede14 pins a counterexample to literal-disjoint.
//
// The claim as defined: On G, the competitor's components are disjoint at
// every moment.
//
// False for this case: no edge joins two components.
func TestLiteralDisjointC0ce7ede14(t *testing.T) {
	claim, err := claims.Lookup("literal-disjoint")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{2, 2, 2},
		T:       2,
		Stream:  []graph.Vertex{0, 1, 2},
		Queries: []graph.Vertex{0, 1},
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
