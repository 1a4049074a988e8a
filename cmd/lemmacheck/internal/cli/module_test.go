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
	// These tests need more than a table and a name: an edited builtin, and a structure.
	m.Write("mine.toml", []byte("[[claim]]\nname = 'edited'\nbuiltin = 'exploration'\nhypotheses.good-event = 'G or t > 1'"))
	run(t, 1, "check", "--file", filepath.Join(m.Dir, "mine.toml"), "--max-n", "5", "--out", check[3])
	run(t, 1, "check", "--formula", "opt > n/2", "--function", "blocks:n=448,parts=28x0+8+1x1@each", "--out", check[3])
	// These keep definitions: one that names a formula, one of G, and one in an edited builtin.
	run(t, 1, "check", "--formula", "half(max_rho) < 2", "--define", "half(x) = x/2", "--out", check[3])
	run(t, 1, "check", "exploration", "--no-steps", "--define", "protected(i) = i", "--out", check[3])
	m.Write("mine.toml", []byte("[[claim]]\nname = 'edited'\nbuiltin = 'exploration'\nhypotheses.good-event = 'weak'"))
	run(t, 1, "check", "--file", filepath.Join(m.Dir, "mine.toml"), "--define", "weak = G or t > 2", "--define", "room(i) = t", "--max-n", "5", "--out", check[3])
	if out := m.Test(true, "./..."); strings.Count(out, "--- PASS: Test") != 6 {
		t.Error(out)
	}
}
