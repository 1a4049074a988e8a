package cli_test

import (
	"crypto/sha256"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/cli"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// The test binary is also the command, so that tests can run real processes.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"lemmacheck": func() { os.Exit(cli.Main(claimfile.Catalogue{}, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) },
	})
}

func TestScripts(t *testing.T) { runScripts(t, "testdata/script") }

func runScripts(t *testing.T, dir string) {
	t.Helper()
	released, err := filepath.Abs("../runs/runfolder/testdata")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir: dir,
		Setup: func(env *testscript.Env) error {
			env.Setenv("COLUMNS", "400") // so that a pattern need not know where a sentence is broken
			return errors.Join(
				os.CopyFS(filepath.Join(env.WorkDir, "released"), os.DirFS(released)),
				os.CopyFS(filepath.Join(env.WorkDir, "sample"), os.DirFS("../paper/latex/testdata")))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// status N ARGS... runs lemmacheck and wants exit status N. A * is expanded.
			"status": func(ts *testscript.TestScript, _ bool, args []string) {
				var expanded []string
				for _, arg := range args[1:] {
					if matches, _ := filepath.Glob(ts.MkAbs(arg)); strings.Contains(arg, "/*") && len(matches) > 0 {
						expanded = append(expanded, matches...)
					} else {
						expanded = append(expanded, arg)
					}
				}
				if got := strconv.Itoa(statusOf(ts.Exec("lemmacheck", expanded...))); got != args[0] {
					ts.Fatalf("exit status %s, want %s", got, args[0])
				}
			},
			// edit FILE OLD NEW replaces the first OLD.
			"edit": func(ts *testscript.TestScript, _ bool, args []string) {
				text := ts.ReadFile(args[0])
				if !strings.Contains(text, args[1]) {
					ts.Fatalf("%s lacks %s", args[0], args[1])
				}
				ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.Replace(text, args[1], args[2], 1)), 0o666))
			},
		},
	})
}

func statusOf(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	} else if err != nil {
		return -1
	}
	return 0
}

// run runs the command in this process, and wants the given exit status.
func run(t testing.TB, want int, args ...string) (stdout, stderr string) {
	t.Helper()
	var out, notes strings.Builder
	if got := cli.Main(claimfile.Catalogue{}, args, strings.NewReader(""), &out, &notes); got != want {
		t.Fatalf("lemmacheck %q: exit status %d, want %d\n%s%s", args, got, want, &out, &notes)
	}
	return out.String(), notes.String()
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestFindPrintsARealCollision(t *testing.T) {
	out, _ := run(t, 0, "find", "--function", "sha256:bits=32", "--json")
	var found struct{ Collision [2]uint32 }
	must(t, json.Unmarshal([]byte(out), &found))
	hash := func(x uint32) [4]byte {
		sum := sha256.Sum256([]byte{0, 0, 0, 0, byte(x >> 24), byte(x >> 16), byte(x >> 8), byte(x)})
		return [4]byte(sum[:4])
	}
	if u, v := found.Collision[0], found.Collision[1]; u == v || hash(u) != hash(v) {
		t.Errorf("%d and %d do not collide", u, v)
	}
}

func TestLargeTableIsSavedOnce(t *testing.T) {
	dir := t.TempDir()
	table := filepath.Join(dir, "table.txt")
	must(t, os.WriteFile(table, fmt.Append(nil, graph.Tabulate(generators.MustParse("cycle:n=50000"))), 0o666))
	run(t, 1, "check", "--formula", "has_collision", "--function", table, "--out", dir)
	info, err := os.Stat(filepath.Join(dir, "run.json"))
	if must(t, err); info.Size() > 10_000 {
		t.Errorf("run.json has %d bytes", info.Size())
	}
	run(t, 1, "check", "--resume", "--out", dir)
	if out, _ := run(t, 0, "report", dir, "--format", "markdown"); !strings.Contains(out, "50000 in all") {
		t.Error(out)
	}
	cases, err := filepath.Glob(filepath.Join(dir, "cases", "*"))
	if must(t, errors.Join(err, os.RemoveAll(filepath.Join(dir, "inputs")))); len(cases) != 1 {
		t.Fatal(cases)
	}
	run(t, 1, "replay", cases[0])
}

const hostileName = `<script>alert(1)</script> & \input{/none} $x$ 100% | *b* ]]> 漢 "q" ` + "`c`"

// hostileRun saves a run in which users' text is everywhere.
func hostileRun(t *testing.T) (dir string) {
	t.Helper()
	dir = filepath.Join(t.TempDir(), `<i> it's 5% $(x) {#}`)
	file := dir + ".toml"
	must(t, os.WriteFile(file, fmt.Appendf(nil, "[[claim]]\nname = %q\nabout = %[1]q\nformula = 'opt < n'\nhypotheses = { %[1]q = 'n > 2' }\n"+
		"[[claim]]\nname = %q\nformula = 'n < 2 -> n < 2'\n", hostileName, hostileName+"2"), 0o666))
	run(t, 1, "check", "--file", file, "--out", dir)
	return dir
}

func TestUsersTextStaysText(t *testing.T) {
	dir := hostileRun(t)
	render := func(format string) string {
		out, _ := run(t, 0, "report", dir, "--format", format)
		return out
	}
	for format, forbidden := range map[string]string{
		"html": `<script|<i> it`, "latex": `\\input|[^\\]% \|| \$x|漢`, "markdown": `(?m)^[^l].*[^\\](<script|\*b|` + "`c)",
	} {
		if out := render(format); regexp.MustCompile(forbidden).MatchString(out) || !strings.Contains(out, "alert") {
			t.Errorf("%s: found %q", format, regexp.MustCompile(forbidden).FindString(out))
		}
	}
	if out := render("summary"); regexp.MustCompile(`(?m)^[^l].*[^\\](<script|\*b|`+"`c)").MatchString(out) || !strings.Contains(out, "alert") {
		t.Errorf("the summary is\n%s", out)
	}
	var junit struct {
		Cases []struct {
			Name    string    `xml:"name,attr"`
			Failure *struct{} `xml:"failure"`
			Error   *struct{} `xml:"error"`
		} `xml:"testsuite>testcase"`
	}
	must(t, xml.Unmarshal([]byte(render("junit")), &junit))
	if c := junit.Cases; len(c) != 2 || c[0].Name != hostileName || c[0].Failure == nil || c[1].Error == nil {
		t.Errorf("got %+v", c)
	}
}
