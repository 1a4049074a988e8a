package cli_test

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// goCommand runs the go command in dir, from the module cache alone.
func goCommand(t *testing.T, dir string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "go", args...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOWORK=off", "GOPROXY=off")
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("go %v: %v\n%s", args, err, out)
	}
	return string(out)
}

// requireLemmacheck makes dir a module that depends on this checkout.
func requireLemmacheck(t *testing.T, dir string) {
	t.Helper()
	const path = "github.com/lemmacheck/lemmacheck"
	root, err := filepath.Abs("../..")
	must(t, err)
	for _, name := range []string{"go.mod", "go.sum"} {
		text, err := os.ReadFile(filepath.Join(root, name))
		must(t, errors.Join(err, os.WriteFile(filepath.Join(dir, name), text, 0o666)))
	}
	goCommand(t, dir, "mod", "edit", "-module=example.com/user", "-require="+path+"@v0.0.0", "-replace="+path+"="+root)
}

func TestRunInsideSomeonesModule(t *testing.T) {
	dir := t.TempDir()
	goCommand(t, dir, "mod", "init", "example.com/user")
	must(t, os.WriteFile(filepath.Join(dir, "user.go"), []byte("package user\n"), 0o666))
	check := []string{"check", "literal-disjoint", "--out", filepath.Join(dir, "lemmacheck-out")}
	if _, notes := run(t, 0, check...); !strings.Contains(notes, "does not require lemmacheck") {
		t.Errorf("the notes are %q", notes)
	}
	goCommand(t, dir, "vet", "./...")
	goCommand(t, dir, "mod", "tidy")

	requireLemmacheck(t, dir)
	run(t, 0, check...)
	if out := goCommand(t, dir, "test", "-v", "./..."); !strings.Contains(out, "--- PASS: TestLiteralDisjoint") {
		t.Error(out)
	}
}
