// Package claimtest holds what the tests of the catalogue and of the engines share.
package claimtest

import (
	"fmt"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// The searches keep little and discard much, so that collecting would take a quarter of a test.
func init() { debug.SetGCPercent(800) }

// Claim returns a claim of the catalogue from its name, followed by any NAME=VALUE
// to set and any hypotheses to drop, such as "domination factor=1 good-event".
func Claim(t testing.TB, words string) lemma.Claim {
	t.Helper()
	fields := strings.Fields(words)
	change := lemma.Change{Set: map[string]string{}}
	for _, field := range fields[1:] {
		if name, value, ok := strings.Cut(field, "="); ok {
			change.Set[name] = value
		} else {
			change.Drop = append(change.Drop, field)
		}
	}
	c, err := claims.Lookup(fields[0])
	if err == nil {
		c, err = c.With(change)
	}
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// Defining returns c under definitions that are written as --define takes them.
func Defining(t testing.TB, c lemma.Claim, texts ...string) lemma.Claim {
	t.Helper()
	c, err := term.With(c, lemma.Change{Define: Definitions(texts...)})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// Definitions splits each text at its first " = ".
func Definitions(texts ...string) (list []lemma.Definition) {
	for _, text := range texts {
		name, formula, _ := strings.Cut(text, " = ")
		list = append(list, lemma.Definition{Name: name, Formula: formula})
	}
	return list
}

// Check runs one claim, which must not end in an error.
func Check(t testing.TB, o runner.Options, c lemma.Claim) runner.Result {
	t.Helper()
	results, err := runner.Check(t.Context(), o, c)
	if err != nil {
		t.Fatal(err)
	}
	return results[0]
}

// Quickly is Check with the quick search, for a test that is not about the power of the full one.
func Quickly(t testing.TB, o runner.Options, c lemma.Claim) runner.Result {
	t.Helper()
	return Check(t, o, Quick(c))
}

// Quick marks a claim and its steps for the quick search.
func Quick(c lemma.Claim) lemma.Claim {
	c.Steps = slices.Clone(c.Steps)
	for i := range c.Steps {
		c.Steps[i] = c.Steps[i].Searched()
	}
	return c.Searched()
}

// On returns the options that give one function.
func On(spec string) runner.Options {
	return runner.Options{Functions: []graph.Function{generators.MustParse(spec)}}
}

// Answer is a result in brief.
func Answer(r runner.Result) string {
	ce := r.Counterexample
	if ce == nil {
		return fmt.Sprint(r.Verdict, " ", generators.FormatCount(r.Exhaustive.MaxN))
	}
	text := fmt.Sprintf("%s n=%s t=%d", ce.Minimality, generators.FormatCount(ce.N), ce.T)
	if ce.Bound != nil {
		text += " " + ce.Bound.Words(0)
	}
	return text
}
