package runner

import (
	"fmt"
	"slices"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// OnlyStage runs the first random stage of that method, and says where it refutes the claim.
func OnlyStage(t *testing.T, c lemma.Claim, method string) (where string) {
	t.Helper()
	r, err := NewRunner(Options{Engine: Random, Seed: 1}, c)
	if err != nil {
		t.Fatal(err)
	}
	s := r.searches[1]
	i := slices.IndexFunc(s.plan.random, func(st stage) bool { return st.Method == method })
	if i < 0 {
		t.Fatalf("%s has no stage of %s", c.Name, method)
	}
	s.levels = s.levels[i : i+1]
	s.levels[0].index = 0
	if err := r.Run(t.Context()); err != nil {
		t.Fatal(err)
	}
	if ce := r.Results()[0].Counterexample; ce != nil {
		return fmt.Sprintf("n=%d t=%d", ce.N, ce.T)
	}
	return ""
}
