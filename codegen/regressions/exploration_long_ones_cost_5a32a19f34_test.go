// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationLongOnesCost5a32a19f34 pins a counterexample to
// exploration/long-ones-cost (without part-b).
//
// The claim as defined: If merges = 0 and (forall j in 1..roots: start(j) =
// r(j)) and (forall j in 1..roots: open(j) ⇒ forall k in 1..j − 1: open(k) ⇒
// reach(k) ≥ reach(j)) and not found, then forall j in 1..roots: open(j) ⇒
// forall i in 0..ceil(log(t)): 2^i ≤ reach(j) ⇒ let older = sum(k in 1..j − 1:
// reach(k)): 2^i·count(k in 1..j − 1: type(r(k)) ≥ i) ≤ older and older +
// reach(j) ≤ time.
//
// False for this case: 2^i·count(k in 1..j − 1: type(r(k)) ≥ i) (2) ≤ older
// (1).
//
// It fails with j = 2, i = 1, older = 1.
func TestExplorationLongOnesCost5a32a19f34(t *testing.T) {
	claim, err := claims.Lookup("exploration/long-ones-cost")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 4, 3, 4, 4},
		T:       3,
		Stream:  []graph.Vertex{0, 2, 1, 3, 4},
		Queries: []graph.Vertex{0, 2, 3},
	}
	weakened, err := claim.With(claims.Change{
		Drop: []string{"part-b"},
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
