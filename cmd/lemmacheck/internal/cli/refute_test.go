//go:build integration && linux

package cli_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

// falsehood is something that check must refute under default flags.
type falsehood struct {
	name string
	args []string
	// A slip puts wrong for right in one step of the proof of a claim.
	claim, step, right, wrong string
}

func formula(name, text string) falsehood {
	return falsehood{name: name, args: []string{"--formula", text}}
}

// Each of these holds at every size that is enumerated by default.
var falsehoods = []falsehood{
	formula("long-tail", "sigma(r(1)) <= 40"),
	formula("opt-constant", "has_collision -> opt <= 30"),
	formula("opt-root", "has_collision -> opt <= 2*sqrt(n) + 10"),
	formula("nearly-a-path", "components = 1 and image_size >= n - 3 -> max_rho >= 2*n/5"),
	formula("small-image", "image_size <= n/2 and t >= 10 -> pr_epoch >= 1/2"),
	{name: "master-rounds", args: []string{"master", "--set", "rounds=1"}},
	{name: "slip-floor", claim: "good-event-warm", step: "failure-is-an-event", right: "exists i in 0..ceil(log(t))", wrong: "exists i in 0..floor(log(t))"},
	{name: "slip-power", claim: "epochs", step: "expected-rounds", right: "rounds <= share * 2 * epoch_length", wrong: "rounds <= share * epoch_length"},
	{name: "slip-logarithm", claim: "good-event-sharp", step: "union", right: "share * sum(j in 1..t: Pr[in_surrogate_set(r(j), j)])", wrong: "share * 2*t*t/(n + 1 - t)"},
	{name: "slip-factor", claim: "domination", step: "in-time", right: "rho(r(j)))) + reach(last) <= factor * time", wrong: "rho(r(j)))) + reach(last) <= 0.75 * factor * time"},
	{name: "protect-1.99", args: []string{"exploration", "--set", "protect=1.99"}},
	{name: "full-box", args: []string{"exploration", "--define", "protected(i) = 2^(i+1) - 1 - min(1, floor(i/3))"}},
	{name: "skipped-roots", args: []string{"domination", "--define", "protected(i) = 2^i + 1"}},
	formula("g-written-out", "(forall k in 1..t: forall l in 1..2^top_box(k) + 1: let v = step(r(k), l): v = r(k) or forall j in 1..t: r(j) != v)"+
		" and oldest_first -> arrival(step(start(last), reach(last) - 1)) <= 2 * time"),
	{name: "epochs-written-out", args: []string{"--set", "epoch-growth=3", "--formula",
		"pr_epoch > 1/2 -> let e = ceil(log(2 * t)): rounds <= 2^e * (2 + sum(m in 1..ceil(log(n)): 2^m * pr_begins(e + m)))"}},
}

// arguments writes the claim file of a slip to dir.
func (f falsehood) arguments(t testing.TB, dir string) []string {
	t.Helper()
	if f.claim == "" {
		return f.args
	}
	proof, err := exec.CommandContext(t.Context(), "lemmacheck", "list", f.claim, "--format", "toml").Output()
	must(t, err)
	before, step, _ := strings.Cut(string(proof), "name = "+strconv.Quote(f.step))
	if !strings.Contains(step, f.right) {
		t.Fatalf("%s/%s does not say %s", f.claim, f.step, f.right)
	}
	edited := before + "name = " + strconv.Quote(f.step) + strings.Replace(step, f.right, f.wrong, 1)
	must(t, os.WriteFile(filepath.Join(dir, "slip.toml"), []byte(edited), 0o666))
	return []string{"--file", "slip.toml"}
}

// isRefuted runs the whole command.
func (f falsehood) isRefuted(t testing.TB, seed int) bool {
	t.Helper()
	dir := t.TempDir()
	args := slices.Concat([]string{"check", "--json", "--seed", strconv.Itoa(seed)}, f.arguments(t, dir))
	cmd := exec.CommandContext(t.Context(), "lemmacheck", args...)
	cmd.Dir = dir
	out, _ := cmd.Output() // the results say more than the exit status
	var run struct{ Results []runner.Result }
	must(t, json.Unmarshal(out, &run))
	if f.step == "" {
		return run.Results[0].Verdict == lemma.Refuted
	}
	broken := run.Results[0].BrokenSteps()
	return len(broken) == 1 && broken[0].Name == f.claim+"/"+f.step
}

func TestIntegrationFalsehoodsAreRefuted(t *testing.T) {
	useRealCommand(t)
	text, err := os.ReadFile("testdata/false-formulas.txt")
	must(t, err)
	all := slices.Clone(falsehoods)
	for line := range strings.Lines(string(text)) {
		all = append(all, formula(strings.TrimSpace(line), line))
	}
	for _, f := range all {
		if !f.isRefuted(t, 1) {
			t.Errorf("%s is not refuted", f.name)
		}
	}
}

// BenchmarkRefute reports on how many of ten seeds each is refuted, and the times of the
// median and the slowest run.
func BenchmarkRefute(b *testing.B) {
	useRealCommand(b)
	const seeds = 10
	for _, f := range falsehoods {
		b.Run(f.name, func(b *testing.B) {
			var times []time.Duration
			refuted := 0
			for seed := 1; seed <= seeds; seed++ {
				start := time.Now()
				if f.isRefuted(b, seed) {
					refuted++
				}
				times = append(times, time.Since(start))
			}
			slices.Sort(times)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(refuted), "refuted-of-10")
			b.ReportMetric(times[seeds/2].Seconds(), "median-s")
			b.ReportMetric(times[seeds-1].Seconds(), "slowest-s")
		})
	}
}
