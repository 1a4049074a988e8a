// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestOldestFirstOldestIsExtendedF62f7b1cce pins a counterexample to
// oldest-first/oldest-is-extended (without remap).
//
// The claim as defined: While the transcript is unmerged, the construction
// extends the oldest open path as long as the virtual one.
//
// False for this case: the oldest path of that length is extended.
func TestOldestFirstOldestIsExtendedF62f7b1cce(t *testing.T) {
	claim, err := claims.Lookup("oldest-first/oldest-is-extended")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1, 2},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"remap"},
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
