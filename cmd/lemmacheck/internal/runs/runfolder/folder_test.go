package runfolder

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T, dir string) *Folder {
	t.Helper()
	f, err := Open(dir, claimfile.Catalogue{})
	must(t, err)
	t.Cleanup(f.Close)
	return f
}

func runOf(claim string, o runner.Options) *Run {
	return &Run{
		Arguments: Arguments{Claims: []claimfile.Spec{{Name: claim}}, Options: o},
		Results:   []Result{{Result: runner.Result{Complete: true, Exhaustive: runner.Range{MaxN: 5}}}},
		Progress:  []byte("{}"),
	}
}

func TestChecksumIgnoresLayoutAndNoticesValues(t *testing.T) {
	f := open(t, t.TempDir())
	must(t, f.SaveRun(runOf("boxes", runner.Options{Alpha: 1e-9})))
	path := filepath.Join(f.Dir, runFile)
	text, err := os.ReadFile(path)
	must(t, err)
	for _, c := range []struct {
		old, new string
		opens    bool
	}{{"\n", "\r\n\t", true}, {"1e-9", "0.000000001", true}, {`"max_n": 5`, `"max_n": 6`, false}, {"boxes", "foxes", false}} {
		must(t, os.WriteFile(path, bytes.ReplaceAll(text, []byte(c.old), []byte(c.new)), 0o666))
		if _, err := ReadRun(f.Dir); (err == nil) != c.opens {
			t.Errorf("with %q for %q: %v", c.new, c.old, err)
		}
	}
}

func TestNothingIsReplaced(t *testing.T) {
	f := open(t, t.TempDir())
	var names []string
	for _, content := range []string{"a", "b", "a"} {
		name, err := f.add("cases/x", ".json", []byte(content))
		must(t, err)
		names = append(names, name)
	}
	if got := fmt.Sprint(names); got != "[cases/x.json cases/x_2.json cases/x.json]" {
		t.Error(got)
	}
	must(t, f.SaveRun(runOf("boxes", runner.Options{})))
	kept, err := f.Retire()
	must(t, err)
	if _, err := os.Stat(filepath.Join(f.Dir, kept)); err != nil || !strings.HasPrefix(kept, "earlier/") {
		t.Errorf("a finished run is kept as %q: %v", kept, err)
	}
}

func TestDigestIsTheSameForAllShardsOfOneRun(t *testing.T) {
	digestOf := func(claim string, o runner.Options) string { return runOf(claim, o).Arguments.Digest() }
	first := digestOf("boxes", runner.Options{Shards: 3})
	if first != digestOf("boxes", runner.Options{Shard: 2, Shards: 3, Workers: 8}) {
		t.Error("two shards of one run differ")
	}
	for _, other := range []string{
		digestOf("epochs", runner.Options{Shards: 3}), digestOf("boxes", runner.Options{Shards: 4}), digestOf("boxes", runner.Options{Shards: 3, Seed: 1}),
	} {
		if other == first {
			t.Error("two runs have one digest")
		}
	}
}

func TestFenceFollowsTheModuleAround(t *testing.T) {
	root := t.TempDir()
	f := open(t, filepath.Join(root, "a", "out"))
	must(t, f.replace(regressionsDir+"/x_test.go", nil))
	for _, c := range []struct {
		goMod  string
		fenced bool
	}{
		{"module user\n", true},
		{"module user\nrequire " + modulePath + " v0.0.0\n", false},
		{"module user\n// require " + modulePath + " v0.0.0\n", true},
		{"module " + modulePath + "\n", false},
	} {
		must(t, os.WriteFile(filepath.Join(root, "go.mod"), []byte(c.goMod), 0o666))
		_, err := f.FenceTests()
		must(t, err)
		if _, err := os.Stat(filepath.Join(f.Dir, fenceFile)); (err == nil) != c.fenced {
			t.Errorf("under %q: %v", c.goMod, err)
		}
	}
}
