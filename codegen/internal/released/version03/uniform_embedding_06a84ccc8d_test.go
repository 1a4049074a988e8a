// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestUniformEmbedding06a84ccc8d pins a counterexample to uniform-embedding
// (without uniform-label).
//
// The claim as defined: Given the unlabeled transcript H, the embedding is
// uniform on the set E_H of consistent ones.
//
// False for this case: Pr[a=0 b=1], in runs (1) = if uniform (1/2).
func TestUniformEmbedding06a84ccc8d(t *testing.T) {
	claim, err := claims.Lookup("uniform-embedding")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{1, 0},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"uniform-label"},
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
