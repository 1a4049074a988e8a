// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestEpochsIndependentF1070d45ab pins a counterexample to epochs/independent
// (without fresh-stream).
//
// The claim as defined: An epoch fails and the next succeeds, each on its own
// stream and from an empty memory, with probability (1 − p)·p.
//
// False for this case: Pr[failure, then success] (0) = (1 − p)·p (2/9).
func TestEpochsIndependentF1070d45ab(t *testing.T) {
	claim, err := claims.Lookup("epochs/independent")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F: graph.Table{0, 0, 1},
		T: 2,
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"fresh-stream"},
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
