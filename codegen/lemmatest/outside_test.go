package lemmatest_test

import (
	"bytes"
	"go/format"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/codegen"
	"github.com/lemmacheck/lemmacheck/internal/testmodule"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestUsersModuleFromFaultToFix(t *testing.T) {
	m := testmodule.New(t).Require()
	claim, implementation := m.Read("testdata/user/claim_test.go"), m.Read("testdata/user/allscales_test.go")
	m.Write("claim_test.go", bytes.Replace(claim, []byte("number.Int(1)"), []byte("number.Frac(1, 2)"), 1))
	m.Write("allscales_test.go", bytes.Replace(implementation, []byte("lateCap = 0"), []byte("lateCap = 1"), 1))
	if out := m.Test(false); !strings.Contains(out, "epoch-is-fast: refuted at n = 2") || !strings.Contains(out, "conform-rounds: refuted") {
		t.Fatal(out)
	}
	generated, err := filepath.Glob(filepath.Join(m.Dir, "testdata", "lemmacheck", "*_test.go"))
	must(t, err)
	for _, path := range generated {
		m.Write(filepath.Base(path), m.Read(path))
	}
	if out := m.Test(false, "-skip", "^Test(EpochIsFast|MyAllScales)$"); strings.Count(out, "--- FAIL") != len(generated) || len(generated) < 2 {
		t.Fatalf("not all %d generated tests fail while the faults are there:\n%s", len(generated), out)
	}
	m.Write("claim_test.go", claim)
	m.Write("allscales_test.go", implementation)
	if out := m.Test(true); strings.Count(out, "--- PASS") != len(generated)+2 || !strings.Contains(out, "epoch-is-fast: verified") {
		t.Fatal(out)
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
	tests := 0
	for _, c := range []struct {
		name, constant, value string
		engine                runner.Engine
	}{
		{"domination", "factor", "1", runner.Random}, {"domination", "factor", "3/2", runner.Random},
		{"normal-form", "factor", "9/10", ""}, {"literal-type-reach", "", "", ""}, {"", "c", "3", ""},
	} {
		var r codegen.Regression
		var err error
		if r.Claim, err = claims.Lookup(c.name); c.name == "" {
			r.Statement = hostile
			r.Claim, err = hostile.Claim()
		}
		if must(t, err); c.constant != "" {
			r.Claim, err = r.Claim.With(lemma.Change{Set: map[string]string{c.constant: c.value}})
			must(t, err)
		}
		results, err := runner.Check(t.Context(), runner.Options{Engine: c.engine}, r.Claim)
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
