// Package testmodule gives tests a user's Go module, outside this one.
package testmodule

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

const path = "github.com/lemmacheck/lemmacheck"

// Module is a folder with a go.mod, for the module example.com/user.
type Module struct {
	t   testing.TB
	Dir string
}

// New returns a module that does not require lemmacheck.
func New(t testing.TB) Module {
	t.Helper()
	m := Module{t, t.TempDir()}
	m.MustGo("mod", "init", "example.com/user")
	return m
}

// Require makes m depend on this checkout. It takes over our requirements, so that
// it builds from the module cache alone.
func (m Module) Require() Module {
	m.t.Helper()
	root := strings.TrimSpace(Module{t: m.t}.MustGo("list", "-m", "-f", "{{.Dir}}", path))
	for _, name := range []string{"go.mod", "go.sum"} {
		m.Write(name, m.Read(filepath.Join(root, name)))
	}
	m.MustGo("mod", "edit", "-module=example.com/user", "-require="+path+"@v0.0.0", "-replace="+path+"="+root)
	return m
}

// Read returns a file, by a path that is not relative to m.
func (m Module) Read(path string) []byte {
	m.t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		m.t.Fatal(err)
	}
	return data
}

// Write writes a file in m.
func (m Module) Write(name string, data []byte) {
	m.t.Helper()
	file := filepath.Join(m.Dir, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o777), os.WriteFile(file, data, 0o666)); err != nil {
		m.t.Fatal(err)
	}
}

// Run runs a program in m, and returns its output and exit status.
func (m Module) Run(program string, args ...string) (output string, status int) {
	m.t.Helper()
	cmd := exec.CommandContext(m.t.Context(), program, args...)
	cmd.Dir, cmd.Env = m.Dir, append(os.Environ(), "GOWORK=off")
	out, err := cmd.CombinedOutput()
	if cmd.ProcessState == nil {
		m.t.Fatal(err)
	}
	return string(out), cmd.ProcessState.ExitCode()
}

// MustGo runs the go command in m, which must succeed.
func (m Module) MustGo(args ...string) string {
	m.t.Helper()
	out, status := m.Run("go", args...)
	if status != 0 {
		m.t.Fatalf("go %v: exit status %d\n%s", args, status, out)
	}
	return out
}

// Test runs go test, which must build, run some test, and pass or fail as wanted.
func (m Module) Test(wantPass bool, args ...string) string {
	m.t.Helper()
	out, status := m.Run("go", append([]string{"test", "-count=1", "-vet=off", "-v"}, args...)...)
	if (status == 0) != wantPass || strings.Contains(out, "build failed") || !strings.Contains(out, "=== RUN") {
		m.t.Fatalf("go test %v: exit status %d\n%s", args, status, out)
	}
	return out
}
