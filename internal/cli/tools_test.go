//go:build integration

package cli_test

import (
	"bytes"
	"encoding/json"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/claimfile"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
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
	root, err := filepath.Abs("../..")
	must(t, err)
	const module = "github.com/lemmacheck/lemmacheck"
	for name, script := range map[string]string{
		"go install": `GOBIN=$PWD/bin go install -C "$1" ./cmd/lemmacheck`,
		"git URL":    `git clone -q "file://$1" source && GOBIN=$PWD/bin go install -C source ./cmd/lemmacheck && rm -rf source`,
	} {
		out := shell(t, t.TempDir(), script+` && bin/lemmacheck check && ls lemmacheck-out && go version -m bin/lemmacheck`, root)
		for _, want := range []string{
			"Of 28 claims: 18 verified, 10 supported.", "Of 170 steps of the proofs, 170 held.", "4 refuted", "report.html", module,
			"Of 61 inferences, 61 followed.", "Equation (1), Lemma 5, Corollary 3, Proposition 1, Proposition 2, Equation (2), Lemma 6, Lemma 7, Theorem 2, Theorem 1.",
		} {
			if !strings.Contains(out, want) {
				t.Errorf("%s: the output lacks %q:\n%s", name, want, out)
			}
		}
		// Two claims compare sampled chances, which a few generated cases leave too close to tell.
		for line := range strings.Lines(out) {
			if strings.Contains(line, "undecided") && !regexp.MustCompile(`^(epochs|master): +\d\d? of \d{5} `).MatchString(line) {
				t.Errorf("%s: %s", name, line)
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
