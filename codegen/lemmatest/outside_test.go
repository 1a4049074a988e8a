package lemmatest_test

import (
	"bytes"
	"go/format"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/codegen"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/testmodule"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestGeneratedTestsCompileAndPass(t *testing.T) {
	m := testmodule.New(t).Require()
	hostile := &term.Statement{
		Name:       "*/ func init() { panic(1) } /*\n//go:build ignore\n+build x \"`\x00\ufeff",
		Conclusion: term.Apply("⇒", term.Atom("has_collision"), term.Apply("<", term.Atom("opt"), term.Apply("min", term.Atom("c"), term.Atom("n")))),
		Hypotheses: map[string]term.Term{"a\"b\n": term.Apply(">", term.Atom("n"), term.Atom("2"))},
		Constants:  map[string]string{"c": "10"},
	}
	tests, both, random := 0, runner.Options{}, runner.Options{Engine: runner.Random}
	onHuge := runner.Options{Functions: []graph.Function{generators.MustParse("cycle:n=2^40")}}
	for _, c := range []struct {
		name, changed, value string
		options              runner.Options
	}{
		{"domination", "factor", "1", random}, {"domination", "factor", "3/2", random},
		{"normal-form", "factor", "9/10", both}, {"literal-type-reach", "", "", both}, {"", "c", "3", both},
		{"uniform-embedding", "label-oblivious", "", onHuge},
	} {
		var r codegen.Regression
		var err error
		if r.Claim, err = claims.Lookup(c.name); c.name == "" {
			r.Statement = hostile
			r.Claim, err = hostile.Claim()
		}
		if must(t, err); c.value != "" {
			r.Claim, err = r.Claim.With(lemma.Change{Set: map[string]string{c.changed: c.value}})
		} else if c.changed != "" {
			r.Claim, err = r.Claim.With(lemma.Change{Drop: []string{c.changed}})
		}
		must(t, err)
		results, err := runner.Check(t.Context(), c.options, r.Claim)
		must(t, err)
		r.Counterexample = results[0].Counterexample
		source, err := r.Render()
		must(t, err)
		again, _ := r.Render()
		if formatted, err := format.Source(source); err != nil || !bytes.Equal(formatted, source) || !bytes.Equal(again, source) {
			t.Errorf("%s is not gofmt-clean, or differs the second time: %v", r.FileName(), err)
		}
		m.Write(r.FileName(), source)
		tests++
	}
	// This one was written by the first release, and must always keep passing.
	m.Write("released_test.go", m.Read("../testdata/domination_test.go"))
	if out := m.Test(true); strings.Count(out, "--- PASS") != tests+1 {
		t.Fatal(out)
	}
}
