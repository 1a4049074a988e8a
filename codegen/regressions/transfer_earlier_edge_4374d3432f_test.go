// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestTransferEarlierEdge4374d3432f pins a counterexample to
// transfer/earlier-edge (without collision).
//
// The claim as defined: If found and G and oldest_first, then exists k in
// 1..roots: exists m in 1..reach(k): step(r(k), m) = step(r(last),
// reach(last)) and step(r(k), m − 1) ≠ step(r(last), reach(last) − 1).
//
// False for this case: exists k in 1..roots: exists m in 1..reach(k):
// step(r(k), m) = step(r(last), reach(last)) and step(r(k), m − 1) ≠
// step(r(last), reach(last) − 1).
func TestTransferEarlierEdge4374d3432f(t *testing.T) {
	claim, err := claims.Lookup("transfer/earlier-edge")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1},
		T:       1,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"collision"},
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
