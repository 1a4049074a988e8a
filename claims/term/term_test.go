package term_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func TestConnectivesOnUndecidedAndVacuousParts(t *testing.T) {
	n := term.Atom("n")
	root := term.Apply("sqrt", term.Apply("log", n))
	parts := map[byte]term.Term{
		'T': term.Apply("=", n, n), 'F': term.Apply("<", n, n), 'U': term.Apply("≤", root, root),
		'V': term.Apply("⇒", term.Apply("<", n, n), term.Apply("<", n, n)),
	}
	letter := map[lemma.Status]byte{lemma.Holds: 'T', lemma.Fails: 'F', lemma.Undecided: 'U', lemma.Unmet: 'V'}
	try := func(formula term.Term) byte {
		// The conjunction keeps an implication from becoming a hypothesis.
		c, err := term.Statement{Name: "x", Conclusion: term.Apply("and", formula, formula)}.Claim()
		if err != nil {
			t.Fatal(err)
		}
		out, err := c.Try(lemma.Case{F: graph.Table{0, 0, 0}})
		if err != nil {
			t.Fatal(err)
		}
		return letter[out.Status]
	}
	// Rows and columns are True, False, Undecided and Vacuously true.
	for op, want := range map[string]string{"and": "TFUT FFFF UFUU TFUV", "or": "TTTT TFUV TUUV TVVV", "⇒": "TFUV VVVV UUUU TFUV", "not": "F T U F"} {
		var rows []string
		for _, a := range []byte("TFUV") {
			var row []byte
			for _, b := range []byte("TFUV") {
				if op == "not" {
					row = []byte{try(term.Apply(op, parts[a]))}
				} else {
					row = append(row, try(term.Apply(op, parts[a], parts[b])))
				}
			}
			rows = append(rows, string(row))
		}
		if got := strings.Join(rows, " "); got != want {
			t.Errorf("%s: got %s, want %s", op, got, want)
		}
	}
}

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
