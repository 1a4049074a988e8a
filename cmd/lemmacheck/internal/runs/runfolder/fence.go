package runfolder

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/mod/modfile"
)

const (
	modulePath     = "github.com/lemmacheck/lemmacheck"
	regressionsDir = "regressions"
	fenceFile      = regressionsDir + "/go.mod"
)

// fence makes the regression tests a module of their own, which the go command
// leaves out of the module around it.
const fence = `// These tests import lemmacheck, which the module around this folder does not
// require. This file keeps them out of its "go vet ./..." and "go mod tidy".
// To run them, require lemmacheck there and delete this file, as the next run
// of lemmacheck in this folder would.
module regressions
`

// FenceTests keeps the regression tests from breaking a Go module that the folder
// happens to lie in, and lets them run once that module requires lemmacheck. It
// reports whether it has just fenced them off.
func (f *Folder) FenceTests() (fenced bool, err error) {
	if _, err := os.Stat(filepath.Join(f.Dir, regressionsDir)); errors.Is(err, fs.ErrNotExist) {
		return false, nil
	}
	path := filepath.Join(f.Dir, fenceFile)
	old, err := os.ReadFile(path)
	switch needed := inForeignModule(f.Dir); {
	case needed && errors.Is(err, fs.ErrNotExist):
		return true, f.replace(fenceFile, []byte(fence))
	case !needed && string(old) == fence:
		return false, os.Remove(path)
	}
	return false, nil
}

// inForeignModule reports whether dir lies in a module that cannot import lemmacheck.
func inForeignModule(dir string) bool {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return false
	}
	for {
		if text, err := os.ReadFile(filepath.Join(dir, "go.mod")); err == nil {
			return !hasLemmacheck(text)
		}
		parent := filepath.Dir(dir)
		if parent == dir {
			return false
		}
		dir = parent
	}
}

func hasLemmacheck(goMod []byte) bool {
	file, err := modfile.ParseLax("go.mod", goMod, nil)
	if err != nil {
		return false
	}
	isLemmacheck := func(r *modfile.Require) bool { return r.Mod.Path == modulePath }
	return modfile.ModulePath(goMod) == modulePath || slices.ContainsFunc(file.Require, isLemmacheck)
}
