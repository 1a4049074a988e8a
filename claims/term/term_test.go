package term_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

func TestBadStatementsAreRefused(t *testing.T) {
	n := term.Atom("n")
	for want, s := range map[string]term.Statement{
		"not a condition":  {Conclusion: n},
		"unknown name":     {Conclusion: term.Apply("<", n, term.Atom("otp"))},
		"unknown operator": {Conclusion: term.Apply("%", n, n)},
		"takes 2":          {Conclusion: term.Apply("<", n)},
		"is taken":         {Conclusion: term.Apply("<", n, n), Constants: map[string]string{"n": "1"}},
	} {
		if _, err := s.Claim(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func ExampleStatement() {
	claim, _ := term.Statement{
		Name:       "ratio",
		Conclusion: term.Apply("≤", term.Atom("queries"), term.Apply("*", term.Atom("c"), term.Atom("opt"))),
		Constants:  map[string]string{"c": "4/3"},
	}.Claim()
	results, _ := runner.Check(context.Background(), runner.Options{}, claim)
	ce := results[0].Counterexample
	fmt.Println(ce.Where()+":", ce.Finding)
	// Output: n = 4, f = 3,0,0,0: queries (145/48) ≤ c·opt (3)
}
