// Package lemmatest checks your own claim, or your own implementation of
// all-scales, with one call from go test. Each counterexample is shrunk and
// written as a regression test.
//
// Both calls take a function declared at package level, so that the generated
// tests can call it too.
package lemmatest

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/codegen"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Options are those of the run, and where its regression tests go.
type Options struct {
	runner.Options
	// Dir is the folder for regression tests; empty means testdata/lemmacheck,
	// which go test ignores. Move a file beside your tests to keep it.
	Dir string
}

// Claim checks the claim that define returns under both engines. It fails t
// unless the verdict is as expected; a vacuous claim does not pass.
func Claim(t testing.TB, define func() lemma.Claim, o Options) runner.Result {
	t.Helper()
	f := codegen.FuncOf(define)
	return check(t, []lemma.Claim{define()}, codegen.Regression{Package: f.Package, ClaimFunc: f.Name}, o)[0]
}

// Core runs the claims and conformance checks that exercise the parts that
// define replaces. It fails t for each that does not hold.
func Core(t testing.TB, define func() lemma.Core, o Options) []runner.Result {
	t.Helper()
	f := codegen.FuncOf(define)
	return check(t, claims.ForCore(define()), codegen.Regression{Package: f.Package, CoreFunc: f.Name}, o)
}

func check(t testing.TB, list []lemma.Claim, test codegen.Regression, o Options) []runner.Result {
	t.Helper()
	results, err := runner.Check(t.Context(), o.Options, list...)
	if results == nil {
		t.Fatalf("lemmacheck: %v", err)
	}
	for i, r := range results {
		switch ce := r.Counterexample; {
		case r.Verdict == lemma.Errored:
			t.Errorf("%s", r.Error)
		case r.AsExpected():
			t.Logf("%s: %s, in %d enumerated and %d generated cases that met the hypotheses",
				r.Name, r.Verdict, r.Exhaustive.Nonvacuous, r.Random.Nonvacuous)
		case ce == nil:
			t.Errorf("%s: %s, not %s. %s", r.Name, r.Verdict, cmp.Or(r.Expect, "verified or supported"), strings.Join(r.Notes, "; "))
		default:
			test.Claim, test.Counterexample = list[i], ce
			t.Errorf("%s: refuted at %s (%s)\n\tfalse here: %s\n\t%s\n\t%s",
				r.Name, ce.Where(), ce.Minimality.Words(), ce.Finding, details(list[i], ce, o.Seed), save(test, o.Dir))
		}
	}
	return results
}

// details gives what [lemma.Counterexample.Where] leaves out, so that the log of
// a CI run is enough to rebuild the case.
func details(c lemma.Claim, ce *lemma.Counterexample, runSeed uint64) string {
	x, _ := ce.Case() // it has just been replayed
	c, _ = c.ForSaved(x)
	domain := c.Domain
	var lines []string
	if len(ce.F) > 0 && len(ce.F) <= generators.MaxWritten {
		lines = append(lines, fmt.Sprint("f: ", ce.F))
	}
	if domain.HasStream() || ce.Runs != nil {
		lines = append(lines, fmt.Sprint("ordering: ", ce.Stream))
	}
	if domain == generators.Runs || domain == generators.Subsets {
		lines = append(lines, fmt.Sprint("queries: ", ce.Queries))
	}
	if domain == generators.Policies || ce.Runs != nil {
		lines = append(lines, fmt.Sprint("policy: ", ce.Policy))
	}
	lines = append(lines, fmt.Sprintf("seed of the case: %d; seed of the run: %d", ce.Seed, runSeed))
	return strings.Join(lines, "\n\t")
}

// save writes the test unless it is there already, and says what it did.
func save(test codegen.Regression, dir string) string {
	if test.Package == "" {
		return "no regression test: pass a function declared at package level"
	}
	path := filepath.Join(cmp.Or(dir, filepath.Join("testdata", "lemmacheck")), test.FileName())
	if _, err := os.Lstat(path); err == nil {
		return "regression test: " + path
	}
	source, err := test.Render()
	if err == nil {
		err = errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, source, 0o666))
	}
	if err != nil {
		return "no regression test: " + err.Error()
	}
	return "regression test: " + path
}
