// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestLiteralSameProbability7b9c7815dd pins a counterexample to
// literal-same-probability.
//
// The claim as defined: The isolated epoch is as likely to succeed as the
// competitor. In particular, if a competitor is sure to find a collision
// within t queries, the epoch reports one within 2t rounds on every ordering.
//
// False for this case: rounds on this ordering (15) ≤ 2t (14).
func TestLiteralSameProbability7b9c7815dd(t *testing.T) {
	claim, err := claims.Lookup("literal-same-probability")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{
			1, 2, 3, 0, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 0, 0,
			0, 0, 0,
		},
		Stream: []graph.Vertex{
			0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
			16, 17, 18,
		},
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
