// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestUniformEmbeddingNewAnswer303c08e61e pins a counterexample to
// uniform-embedding/new-answer (without restrict).
//
// The claim as defined: If the answer at x is new, adding f(e(x)) maps the old
// embeddings that give a new answer one to one onto the new ones.
//
// False for this case: these are the consistent embeddings of H = a→b.
func TestUniformEmbeddingNewAnswer303c08e61e(t *testing.T) {
	claim, err := claims.Lookup("uniform-embedding/new-answer")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"restrict"},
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
