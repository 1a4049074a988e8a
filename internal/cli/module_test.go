package cli_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/testmodule"
)

func TestRunInsideSomeonesModule(t *testing.T) {
	m := testmodule.New(t)
	m.Write("user.go", []byte("package user\n"))
	check := []string{"check", "literal-disjoint", "--out", filepath.Join(m.Dir, "lemmacheck-out")}
	if _, notes := run(t, 0, check...); !strings.Contains(notes, "does not require lemmacheck") {
		t.Errorf("the notes are %q", notes)
	}
	m.MustGo("vet", "./...")
	m.MustGo("mod", "tidy")

	m.Require()
	run(t, 0, check...)
	if out := m.Test(true, "./..."); !strings.Contains(out, "--- PASS: TestLiteralDisjoint") {
		t.Error(out)
	}
}
