package command_test

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/command"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/testmodule"
)

func TestProgramInAnotherModule(t *testing.T) {
	m := testmodule.New(t).Require()
	if err := os.CopyFS(m.Dir, os.DirFS("testdata/checker")); err != nil {
		t.Fatal(err)
	}
	m.MustGo("build", "-o", "checker", ".")
	checker := func(wantStatus int, line string, wants ...string) {
		t.Helper()
		out, status := m.Run("sh", "-c", "./checker "+line)
		missing := slices.DeleteFunc(wants, func(want string) bool { return regexp.MustCompile(want).MatchString(out) })
		if status != wantStatus || len(missing) > 0 {
			t.Fatalf("checker %s: exit status %d, and no %q in\n%s", line, status, missing, out)
		}
	}
	checker(0, "list", "quick-report", "conform-rounds", "c = 1")
	checker(0, "check quick-report termination", "quick-report .* verified", "termination .* verified +n ≤ 4")
	checker(0, "find --function crc:bits=16 --trace", "epoch 1 round 1: ", "collision: f")
	checker(0, "measure queries --function crc:bits=2", "exact")
	checker(0, "report lemmacheck-out --format markdown", "Core: that of checker")

	checker(3, "check quick-report --time 1ns --out night", "checker check --resume --out night")
	checker(0, "check --resume --out night", "verified")
	checker(3, "check quick-report --shard 0/2 --out s0")
	checker(3, "check quick-report --shard 1/2 --out s1")
	checker(0, "merge s0 s1 --out merged", "verified")
	checker(0, "submit --shards 2 --dry-run -- quick-report --function crc:bits=8", "/checker check --resume --shard")

	// One case is a table, and the other can only name the user's hash.
	checker(1, "check quick-report --set c=1/2 --out weak", "fails at n = 2", "checker replay weak/cases/")
	checker(1, "check quick-report --set c=1/8192 --function crc:bits=13 --out weak", "family +crc:bits=13")
	checker(1, "replay weak/cases/*.json", "your queries", "The case refutes the claim")
	checker(0, "report weak --format html", "<svg", `class="timeline"`)
	t.Setenv("FAULTY", "yes")
	checker(1, "check conform-rounds --out faulty", "conform-rounds .* refuted")
	if out := m.Test(false, "./weak/...", "./faulty/..."); strings.Count(out, "--- PASS") != 2 || !strings.Contains(out, "--- FAIL: TestConformRounds") {
		t.Errorf("the generated tests give:\n%s", out)
	}

	// lemmacheck itself must not replay such a case on the real core, and call it fixed.
	cases, _ := filepath.Glob(filepath.Join(m.Dir, "faulty", "cases", "*"))
	if status, _, notes := run(nil, "replay", cases[0]); status != 2 || !strings.Contains(notes, "only that program") {
		t.Errorf("exit status %d: %s", status, notes)
	}
	// Nor may another build of the program trust this one's progress.
	m.MustGo("build", "-o", "checker", "-ldflags=-s", ".")
	checker(0, "check --resume --out night", "have changed since the run was saved")
}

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
