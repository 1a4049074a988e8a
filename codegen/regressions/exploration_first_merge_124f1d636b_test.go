// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationFirstMerge124f1d636b pins a counterexample to
// exploration/first-merge (edge=2).
//
// The claim as defined: merges ≥ before(merges) and (merges > 0 and
// before(merges) = 0 ⇒ let j = last: exists k in 1..roots: k ≠ j and
// step(start(j), before(reach(j)) + edge) = start(k))
//
// False for this case: exists k in 1..roots: k ≠ j and step(start(j),
// before(reach(j)) + edge) = start(k).
//
// It fails with j = 2.
func TestExplorationFirstMerge124f1d636b(t *testing.T) {
	claim, err := claims.Lookup("exploration/first-merge")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1, 0},
		T:       2,
		Stream:  []graph.Vertex{0, 1, 2},
		Queries: []graph.Vertex{0, 2},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"edge": "2",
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
