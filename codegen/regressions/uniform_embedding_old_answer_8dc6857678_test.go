// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestUniformEmbeddingOldAnswer8dc6857678 pins a counterexample to
// uniform-embedding/old-answer (without restrict).
//
// The claim as defined: If the answer at x is the placeholder y, the new
// consistent embeddings are the old ones with f(e(x)) = e(y).
//
// False for this case: these are the consistent embeddings of H = a→a.
func TestUniformEmbeddingOldAnswer8dc6857678(t *testing.T) {
	claim, err := claims.Lookup("uniform-embedding/old-answer")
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
