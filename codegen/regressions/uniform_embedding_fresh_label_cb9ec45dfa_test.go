// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestUniformEmbeddingFreshLabelCb9ec45dfa pins a counterexample to
// uniform-embedding/fresh-label (without uniform-label).
//
// The claim as defined: Given H, the embedding and the vertex of a fresh label
// are uniform on the injective extensions of E_H.
//
// False for this case: Pr[a=0], in runs (1) = if uniform (1/2).
func TestUniformEmbeddingFreshLabelCb9ec45dfa(t *testing.T) {
	claim, err := claims.Lookup("uniform-embedding/fresh-label")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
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
