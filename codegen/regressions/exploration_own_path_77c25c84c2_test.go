// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationOwnPath77c25c84c2 pins a counterexample to
// exploration/own-path (first=0).
//
// The claim as defined: If G and oldest_first and (exists m in
// first..reach(last) − 1: step(r(last), m) = step(r(last), reach(last))), then
// found.
//
// False for this case: found.
func TestExplorationOwnPath77c25c84c2(t *testing.T) {
	claim, err := claims.Lookup("exploration/own-path")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{0, 1},
		T:       1,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"first": "0",
		},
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
