// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOldestFirstSwap10b6549a3f pins a counterexample to oldest-first/swap
// (without equal-length).
//
// The claim as defined: In an unmerged transcript, swapping the images of two
// open paths of equal length permutes E_H.
//
// False for this case: the swap permutes the embeddings of H = a→b c→d d→e.
func TestOldestFirstSwap10b6549a3f(t *testing.T) {
	claim, err := claims.Lookup("oldest-first/swap")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1, 2, 3},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"equal-length"},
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
