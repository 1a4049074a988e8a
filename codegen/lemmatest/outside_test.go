package lemmatest_test

import (
	"bytes"
	"fmt"
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/codegen"
)

// module is a user's module that depends on this checkout.
type module struct {
	t   *testing.T
	dir string
}

func (m module) must(err error) {
	m.t.Helper()
	if err != nil {
		m.t.Fatal(err)
	}
}

func (m module) read(path string) []byte {
	m.t.Helper()
	data, err := os.ReadFile(path)
	m.must(err)
	return data
}

func (m module) write(name string, data []byte) {
	m.t.Helper()
	m.must(os.WriteFile(filepath.Join(m.dir, name), data, 0o666))
}

func newModule(t *testing.T) module {
	t.Helper()
	const path = "github.com/lemmacheck/lemmacheck"
	m := module{t, t.TempDir()}
	root, err := filepath.Abs("../..")
	m.must(err)
	// It starts from our requirements, so that it builds from the module cache alone.
	ours := bytes.Replace(m.read(filepath.Join(root, "go.mod")), []byte(path), []byte("example.com/user"), 1)
	m.write("go.mod", fmt.Appendf(ours, "\nrequire %s v0.0.0\n\nreplace %[1]s => %q\n", path, root))
	m.write("go.sum", m.read(filepath.Join(root, "go.sum")))
	return m
}

func (m module) test(wantPass bool, args ...string) string {
	m.t.Helper()
	cmd := exec.CommandContext(m.t.Context(), "go", append([]string{"test", "-count=1", "-v"}, args...)...)
	cmd.Dir, cmd.Env = m.dir, append(os.Environ(), "GOWORK=off")
	out, err := cmd.CombinedOutput()
	if (err == nil) != wantPass || bytes.Contains(out, []byte("build failed")) || !bytes.Contains(out, []byte("=== RUN")) {
		m.t.Fatalf("go test %v: %v\n%s", args, err, out)
	}
	return string(out)
}

func TestUsersModuleFromFaultToFix(t *testing.T) {
	m := newModule(t)
	claim, implementation := m.read("testdata/user/claim_test.go"), m.read("testdata/user/allscales_test.go")
	m.write("claim_test.go", bytes.Replace(claim, []byte("number.Int(1)"), []byte("number.Frac(1, 2)"), 1))
	m.write("allscales_test.go", bytes.Replace(implementation, []byte("lateCap = 0"), []byte("lateCap = 1"), 1))
	if out := m.test(false); !strings.Contains(out, "epoch-is-fast: refuted at n = 2") || !strings.Contains(out, "conform-rounds: refuted") {
		t.Fatal(out)
	}
	generated, err := filepath.Glob(filepath.Join(m.dir, "testdata", "lemmacheck", "*_test.go"))
	m.must(err)
	for _, path := range generated {
		m.write(filepath.Base(path), m.read(path))
	}
	if out := m.test(false, "-skip", "^Test(EpochIsFast|MyAllScales)$"); strings.Count(out, "--- FAIL") != len(generated) || len(generated) < 2 {
		t.Fatalf("not all %d generated tests fail while the faults are there:\n%s", len(generated), out)
	}
	m.write("claim_test.go", claim)
	m.write("allscales_test.go", implementation)
	if out := m.test(true); strings.Count(out, "--- PASS") != len(generated)+2 || !strings.Contains(out, "epoch-is-fast: verified") {
		t.Fatal(out)
	}
}

func TestGeneratedTestsCompileAndPass(t *testing.T) {
	m := newModule(t)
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
		{"theorem-main", "factor", "1/100", ""}, {"normal-form", "factor", "9/10", ""}, {"literal-type-reach", "", "", ""}, {"", "c", "3", ""},
	} {
		var r codegen.Regression
		var err error
		if r.Claim, err = claims.Lookup(c.name); c.name == "" {
			r.Statement = hostile
			r.Claim, err = hostile.Claim()
		}
		if m.must(err); c.constant != "" {
			r.Claim, err = r.Claim.With(lemma.Change{Set: map[string]string{c.constant: c.value}})
			m.must(err)
		}
		results, err := runner.Check(t.Context(), runner.Options{Engine: c.engine}, r.Claim)
		m.must(err)
		r.Counterexample = results[0].Counterexample
		source, err := r.Render()
		m.must(err)
		again, _ := r.Render()
		if formatted, err := format.Source(source); err != nil || !bytes.Equal(formatted, source) || !bytes.Equal(again, source) {
			t.Errorf("%s is not gofmt-clean, or differs the second time: %v", r.FileName(), err)
		}
		m.write(r.FileName(), source)
		tests++
	}
	// This one was written by the first release, and must always keep passing.
	m.write("released_test.go", m.read("../testdata/domination_test.go"))
	if out := m.test(true); strings.Count(out, "--- PASS") != tests+1 {
		t.Fatal(out)
	}
}
