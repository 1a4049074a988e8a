//go:build integration

package cli_test

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

func shell(t testing.TB, dir, script string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "bash", append([]string{"-euo", "pipefail", "-c", script, "bash"}, args...)...)
	var complaints bytes.Buffer
	cmd.Dir, cmd.Stderr = dir, &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", script, err, out, &complaints)
	}
	return string(out)
}

const nauty = `nauty-geng -q $1 0:$1 | nauty-watercluster2 o1 Z`

func TestIntegrationShapesAreNautysGraphs(t *testing.T) {
	for _, n := range []string{"2", "5", "10"} {
		const canonical = ` | nauty-labelg -q | LC_ALL=C sort`
		if ours := shell(t, "", `lemmacheck shapes $1 --format digraph6`+canonical, n); ours == "" || ours != shell(t, "", nauty+canonical, n) {
			t.Errorf("n = %s: the graphs differ", n)
		}
	}
	if out := shell(t, "", nauty+` | lemmacheck measure opt --function -`, "5"); strings.Count(out, "opt=") != 47 {
		t.Errorf("from nauty's pipe:\n%s", out)
	}
}

func TestIntegrationShardsUnderGNUParallel(t *testing.T) {
	got := shell(t, t.TempDir(), `parallel --will-cite lemmacheck check transfer --max-n 11 --resume --workers 1 --shard {}/4 --out shard-{} ::: 0 1 2 3 >&2 || true
		lemmacheck merge shard-* --out merged --json`)
	if want, _ := run(t, 0, "check", "transfer", "--max-n", "11", "--json", "--out", t.TempDir()); got != want {
		t.Error(gocmp.Diff(want, got))
	}
}

func TestIntegrationMainJobOutsideTheCheckout(t *testing.T) {
	root, err := filepath.Abs("../../../..")
	must(t, err)
	const module = "github.com/lemmacheck/lemmacheck"
	for name, script := range map[string]string{
		"go install": `GOBIN=$PWD/bin go install -C "$1" ./cmd/lemmacheck`,
		"git URL":    `git clone -q "file://$1" source && GOBIN=$PWD/bin go install -C source ./cmd/lemmacheck && rm -rf source`,
	} {
		dir := t.TempDir()
		brief := shell(t, dir, script+` && bin/lemmacheck check 2>&1`, root)
		lines := strings.Split(strings.TrimSpace(brief), "\n")
		isWide := func(line string) bool { return utf8.RuneCountInString(line) > 100 }
		if len(lines) > 45 || slices.ContainsFunc(lines, isWide) || strings.Count(brief, " follows\n") != 12 {
			t.Errorf("%s: the default run does not fit 45 lines of 100 columns, with twelve proofs that follow:\n%s", name, brief)
		}
		out := brief + shell(t, dir, `COLUMNS=200 bin/lemmacheck check --resume --verbose && ls lemmacheck-out && go version -m bin/lemmacheck`)
		for _, want := range []string{
			"Of 28 claims: 18 verified, 10 supported.", "Of 212 steps of the proofs, 212 held.", "4 refuted", "report.html", module,
			"Of 103 lines citing others, 103 followed", "Theorem 1 follows, for every n up to 2^62",
		} {
			if !strings.Contains(out, want) {
				t.Errorf("%s: the output lacks %q:\n%s", name, want, out)
			}
		}
		page := shell(t, dir, `bin/lemmacheck report lemmacheck-out --format summary`)
		ours := regexp.MustCompile(`(?i)verified|supported|vacuous|\bthin\b|\bfacts?\b|\bclaims?\b|\bstep\b|\w-\w+/|domination|and others|more\.`)
		if ours.MatchString(page) || len(strings.Fields(page)) > 550 || !strings.Contains(page, "Theorem 1 rests on 39 such lines") {
			t.Errorf("%s: the summary is cut, too long, or has our word %q:\n%s", name, ours.FindString(page), page)
		}
		var saved runfolder.Run
		must(t, json.Unmarshal([]byte(shell(t, dir, `cat lemmacheck-out/run.json`)), &saved))
		// Two claims compare sampled chances or bounds on OPT, which a few generated cases leave too
		// close to tell.
		for _, r := range saved.Results {
			for _, note := range r.Notes {
				if line := r.Name + ": " + note; strings.Contains(line, "undecided") && !regexp.MustCompile(`^(epochs|master): (in master/keeps-pace, )?\d\d? of \d{5} `).MatchString(line) {
					t.Errorf("%s: %s", name, line)
				}
			}
		}
	}
}

func TestIntegrationExploreConstantOfDomination(t *testing.T) {
	out, _ := run(t, 0, "explore", "constant", "domination", "factor", "--json", "--out", t.TempDir())
	var e runfolder.Exploration
	must(t, json.Unmarshal([]byte(out), &e))
	if refuted, _ := e.Tables[0].Rows[0]["refuted"].Ends(); refuted < 1.8 || refuted >= 2 {
		t.Fatalf("refuted at %v", refuted)
	}
	c, err := claimfile.Catalogue{}.Claim(claimfile.Spec{Name: "domination", Change: lemma.Change{Set: map[string]string{"factor": "1.8"}}})
	must(t, err)
	if outcome, err := c.Replay(t.Context(), e.Refutations[0].Result.Counterexample); err != nil || outcome.Status != lemma.Fails {
		t.Errorf("at 1.8 the case gives %v, %v", outcome, err)
	}
}

func BenchmarkShapesVersusNauty(b *testing.B) {
	useRealCommand(b)
	versus(b, func() {
		must(b, exec.CommandContext(b.Context(), "lemmacheck", "shapes", "13", "--format", "digraph6").Run())
	},
		func() { shell(b, "", nauty+" >/dev/null", "13") })
}

func TestIntegrationATerminalGetsColourAndProgress(t *testing.T) {
	onTerminal := func(command string) string {
		return shell(t, t.TempDir(), `script -qc "stty cols 50; export TERM=xterm; unset COLUMNS NO_COLOR; $1" /dev/null </dev/null`, command)
	}
	const check = "lemmacheck check boxes --max-n 3 --engine exhaustive --verbose"
	if out := onTerminal(check); !strings.Contains(out, "\x1b[32mverified") {
		t.Errorf("no colour in %q", out)
	}
	if out := onTerminal("NO_COLOR=1 " + check); strings.Contains(out, "\x1b") || regexp.MustCompile(`[^\r\n]{51}`).MatchString(out) {
		t.Errorf("colour, or a long line, in %q", out)
	}
	out := onTerminal("lemmacheck measure components queries --function scales:n=2^30,top=12,planted=6,every=64 --time 3s")
	if !regexp.MustCompile(`(?s)^components .*\rmeasuring queries … \ds.*\r +\rqueries`).MatchString(out) {
		t.Errorf("no value, progress and value in turn in %q", out)
	}
	out = onTerminal("lemmacheck measure queries --function 'scales:n=2^{k}' --vary k=4,30 --time 3s")
	if !regexp.MustCompile(`(?s)\rmeasuring: 1 of 2 rows done.*\r +\rk +algorithm`).MatchString(out) {
		t.Errorf("no progress before the table in %q", out)
	}
}

func TestIntegrationADrawingCompilesAloneAndInADocument(t *testing.T) {
	out := shell(t, t.TempDir(), `lemmacheck draw --function random:n=30 --out f.tex
		printf '%s' '\documentclass{article}\usepackage{tikz}\begin{document}\input{f} Afterwards.\end{document}' >note.tex
		for name in f note; do pdflatex -halt-on-error $name >&2; pdftotext $name.pdf -; done`)
	if strings.Count(out, "An arrow runs") != 2 || !strings.Contains(out, "Afterwards") {
		t.Error(out)
	}
}
