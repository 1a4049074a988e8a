// This regression test was written by lemmacheck.

package regressions

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"testing"
)

// TestGoodEventWarmSampleByTypeD157c041e0 pins a counterexample to
// good-event-warm/sample-by-type (used=0).
//
// The claim as defined: forall j in 1..t: let w = r(j): Pr[r(j) = w | (forall
// m in 1..j − 1: r(m) = given(r(m))) and (forall m in 1..t: type(r(m)) =
// given(type(r(m))))] = 1/(count(v in vertices: type(v) = type(w)) −
// used·count(m in 1..j − 1: type(r(m)) = type(w)))
//
// False for this case: Pr[r(j) = w | (forall m in 1..j − 1: r(m) =
// given(r(m))) and (forall m in 1..t: type(r(m)) = given(type(r(m))))] (1) =
// 1/(count(v in vertices: type(v) = type(w)) − used·count(m in 1..j − 1:
// type(r(m)) = type(w))) (1/2).
//
// It fails with j = 2, w = vertex 1.
func TestGoodEventWarmSampleByTypeD157c041e0(t *testing.T) {
	claim, err := claims.Lookup("good-event-warm/sample-by-type")
	if err != nil {
		t.Fatal(err)
	}
	c := claims.Case{
		F:      graph.Table{1, 0},
		T:      2,
		Stream: []graph.Vertex{0, 1},
	}
	weakened, err := claim.With(claims.Change{
		Set: map[string]string{
			"used": "0",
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
