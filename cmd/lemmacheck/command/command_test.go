package command_test

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/command"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func run(define func() command.Extension, args ...string) (status int, stdout, stderr string) {
	var out, notes strings.Builder
	status = command.Run(define, args, strings.NewReader(""), &out, &notes)
	return status, out.String(), notes.String()
}

func smallImage() command.Extension {
	return command.Extension{Name: "mine", Claims: []lemma.Claim{{
		About: lemma.About{Name: "small-image"},
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			return lemma.AtMost("image", number.Int(tr.Survey().ImageSize), "3", number.Int(3))
		},
	}}}
}

func TestTestOfAnUnexportedExtensionBreaksNoBuild(t *testing.T) {
	dir := t.TempDir()
	status, out, _ := run(smallImage, "check", "--out", dir)
	tests, _ := filepath.Glob(filepath.Join(dir, "regressions", "testdata", "*_test.go"))
	if status != 1 || len(tests) != 1 || !strings.Contains(out, "move it into your own package") {
		t.Fatalf("exit status %d, tests %v:\n%s", status, tests, out)
	}
	source, err := os.ReadFile(tests[0])
	if err != nil || !bytes.Contains(source, []byte("package command_test")) || !bytes.Contains(source, []byte(`smallImage().Claim("small-image")`)) {
		t.Errorf("%v\n%s", err, source)
	}
	closure := func() command.Extension { return smallImage() }
	if status, out, _ := run(closure, "check", "--out", t.TempDir()); status != 1 || strings.Contains(out, "_test.go") {
		t.Errorf("exit status %d:\n%s", status, out)
	}
}

func TestBadExtensionsAreRefused(t *testing.T) {
	outside := func(*generators.Params) graph.Function { return graph.Table{7, 7} }
	for want, spoil := range map[string]func(*command.Extension){
		`named "domination" already`:  func(e *command.Extension) { e.Claims[0].Name = "domination" },
		`named "small-image" already`: func(e *command.Extension) { e.Claims = append(e.Claims, e.Claims[0]) },
		"needs a conclusion":          func(e *command.Extension) { e.Claims[0].Conclusion = nil },
		"is outside 0..1":             func(e *command.Extension) { e.Families = []generators.Kind{{Name: "bad", Build: outside}} },
	} {
		e := smallImage()
		spoil(&e)
		status, _, notes := run(func() command.Extension { return e }, "find", "--function", "bad:")
		if status != 2 || !strings.HasPrefix(notes, "mine: ") || !strings.Contains(notes, want) {
			t.Errorf("exit status %d: %s; want %q", status, notes, want)
		}
	}
}

func ExampleRun() {
	double := func() command.Extension {
		return command.Extension{Families: []generators.Kind{{
			Name: "double", Form: "n=N", About: "2x mod n",
			Build: func(p *generators.Params) graph.Function {
				f := make(graph.Table, p.Number("n", 2, 1000))
				for x := range f {
					f[x] = 2 * graph.Vertex(x) % f.N()
				}
				return f
			},
		}}}
	}
	command.Run(double, []string{"measure", "opt", "--function", "double:n=4"}, nil, os.Stdout, os.Stderr)
	// Output: opt  8/3  exact, 2.66667
}
