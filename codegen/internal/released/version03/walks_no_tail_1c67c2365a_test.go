// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestWalksNoTail1c67c2365a pins a counterexample to walks/no-tail.
//
// The claim as defined: If n ≥ 3 and (forall j in 1..t: rho(r(j)) ≤ c), then
// sigma(r(1)) = 0.
//
// False for this case: sigma(r(1)) (1) = 0 (0).
func TestWalksNoTail1c67c2365a(t *testing.T) {
	claim, err := term.Statement{
		Name: "walks/no-tail",
		Conclusion: term.Apply("=",
			term.Apply("sigma",
				term.Apply("r", term.Atom("1"))),
			term.Atom("0")),
		Hypotheses: map[string]term.Term{
			"premise": term.Apply("and",
				term.Apply("≥", term.Atom("n"), term.Atom("3")),
				term.Apply("forall",
					term.Atom("j"),
					term.Apply("..", term.Atom("1"), term.Atom("t")),
					term.Apply("≤",
						term.Apply("rho",
							term.Apply("r", term.Atom("j"))),
						term.Atom("c")))),
		},
		Constants: map[string]string{
			"c": "2",
		},
	}.Claim()
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 1, 2},
		T:      1,
		Stream: []graph.Vertex{0, 1, 2},
	}

	if outcome, err := claim.Try(c); err != nil {
		t.Fatal(err)
	} else if outcome.Status != claims.Fails {
		t.Errorf("the case no longer refutes the claim: %v", outcome)
	}
}
