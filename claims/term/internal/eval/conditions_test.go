package eval_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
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
