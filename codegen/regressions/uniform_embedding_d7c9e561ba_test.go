// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestUniformEmbeddingD7c9e561ba pins a counterexample to uniform-embedding
// (without label-oblivious).
//
// The claim as defined: Given the unlabeled transcript H, the embedding is
// uniform on the set E_H of consistent ones.
//
// False for this case: Pr[a=0 b=1 c=2], in runs (1) = if uniform (1/3).
func TestUniformEmbeddingD7c9e561ba(t *testing.T) {
	claim, err := claims.Lookup("uniform-embedding")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{1, 2, 0},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"label-oblivious"},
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
