// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestExplorationStartsStay7e4102a515 pins a counterexample to
// exploration/starts-stay (least=2).
//
// The claim as defined: forall k in 1..roots: (k ≤ before(roots) ⇒ start(k) =
// before(start(k)) and before(reach(k)) ≥ least) and (k > before(roots) ⇒
// before(reach(k) = 0 and not open(k)))
//
// False for this case: before(reach(k)) (1) ≥ least (2).
//
// It fails with k = 1.
func TestExplorationStartsStay7e4102a515(t *testing.T) {
	claim, err := claims.Lookup("exploration/starts-stay")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:       graph.Table{1, 1},
		T:       2,
		Stream:  []graph.Vertex{0, 1},
		Queries: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"least": "2",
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
