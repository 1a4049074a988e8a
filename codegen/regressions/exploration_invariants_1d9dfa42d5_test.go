// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationInvariants1d9dfa42d5 pins a counterexample to
// exploration/invariants (reach=1).
//
// The claim as defined: If G and oldest_first, then merges = 0 and (forall j
// in 1..roots: start(j) = r(j)) and (forall j in 1..roots: open(j) ⇒ forall k
// in 1..j − 1: open(k) ⇒ reach(k) ≥ reach(j)) and (forall j in 1..roots:
// reach(j) ≤ reach·2^top_box(j)).
//
// False for this case: reach(j) (3) ≤ reach·2^top_box(j) (2).
//
// It fails with j = 1.
func TestExplorationInvariants1d9dfa42d5(t *testing.T) {
	claim, err := claims.Lookup("exploration/invariants")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{3, 4, 4, 4, 4},
		T:       3,
		Stream:  []graph.Vertex{0, 1, 2, 3, 4},
		Queries: []graph.Vertex{0, 3, 4},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"reach": "1",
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
