//go:build linux

package cli_test

import (
	"math"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// useRealCommand puts a plain build first on the PATH. The test binary is larger,
// and slower to start.
func useRealCommand(t testing.TB) {
	t.Helper()
	dir := t.TempDir()
	must(t, exec.CommandContext(t.Context(), "go", "build", "-o", dir, "../..").Run())
	t.Setenv("PATH", dir+string(os.PathListSeparator)+os.Getenv("PATH"))
}

// BenchmarkCommand times whole processes, and reports their peak memory.
func BenchmarkCommand(b *testing.B) {
	useRealCommand(b)
	const enumerate = "check --no-steps --engine exhaustive "
	for _, c := range []struct{ name, line string }{
		{"default", "check"},
		{"default-no-steps", "check --no-steps"},
		{"lemma7-arithmetic", "check --formula n>=2^12∧t<=sqrt(n/(60*log(n)))->2*t^2*(log(t)+8)/(n-t+1)<=1/10"},
		{"lemmas-4-5", "check exploration domination"},
		{"lemmas-4-5-restated", "check exploration domination --define protected(i)=2^(i+1) --define room(i)=t/2^i --define walker_cap(i)=2^i"},
		{"domination-n13", enumerate + "domination --max-n 13"},
		{"transfer-n13", enumerate + "transfer --max-n 13"},
		{"exploration-n13", enumerate + "exploration --max-n 13"},
		{"domination-n18", enumerate + "domination --max-n 18"},
		{"domination-all-n-t9", enumerate + "domination --all-n --max-t 9"},
		{"domination-all-n-t10", enumerate + "domination --all-n --max-t 10"},
		{"domination-without-g-n10", enumerate + "domination --drop good-event --max-n 10"},
		{"formula-n12", enumerate + "--formula max_rho<=n --max-n 12"},
		{"formula-n16", enumerate + "--formula max_rho<=n --max-n 16"},
		{"transfer-all-n-t9", enumerate + "transfer --all-n --max-t 9"},
		{"exploration-all-n-t9", enumerate + "exploration --all-n --max-t 9"},
		{"exploration-all-n-t12", enumerate + "exploration --all-n --max-t 12"},
		{"uniform-embedding-n8", enumerate + "uniform-embedding --max-n 8"},
		{"uniform-embedding-n9", enumerate + "uniform-embedding --max-n 9"},
		{"oldest-first-n8", enumerate + "oldest-first --max-n 8"},
		{"oldest-first-n9", enumerate + "oldest-first --max-n 9"},
		{"opt-pr_good-n11", enumerate + "--formula opt+pr_good>0 --max-n 11"},
		{"opt-pr_good-n12", enumerate + "--formula opt+pr_good>0 --max-n 12"},
		{"queries-rounds-n8", enumerate + "--formula queries+rounds>0 --max-n 8"},
		{"queries-rounds-n9", enumerate + "--formula queries+rounds>0 --max-n 9"},
		{"factor1-n12", enumerate + "domination --set factor=1 --max-n 12"},
		{"refute-domination-1.9", "check domination --set factor=1.9"},
		{"refute-transfer-1.9", "check transfer --set factor=1.9"},
		{"refute-domination-1.99", "check domination --set factor=1.99"},
		{"refute-transfer-1.99", "check transfer --set factor=1.99"},
		{"refute-protect", "check domination --set protect=1"},
		{"refute-cap-base", "check domination --set cap-base=3"},
		{"refute-formula-1.9", "check --formula G∧oldest_first->arrival(step(r(last),reach(last)-1))<=1.9*time"},
		{"refute-formula-1.99", "check --formula G∧oldest_first->arrival(step(r(last),reach(last)-1))<=1.99*time"},
		{"measure-pr_bad", "measure pr_bad --function cycle:n=2^40 --t 1747"},
		{"measure-sweep", "measure queries/opt --function rho:n=2^40,tail=2^{k},cycle=2^{k} --vary k=2..10 --algorithm all-scales,rho"},
		{"measure-opt", "measure opt --function rho:n=2^62,tail=10000,cycle=10000"},
		{"measure-cycle", "measure pr_good --function cycle:n=2^24 --t 107"},
		{"shapes-n10", "shapes 10 --format digraph6"},
		{"shapes-n17", "shapes 17 --format digraph6"},
	} {
		b.Run(c.name, func(b *testing.B) {
			var peak int64
			for b.Loop() {
				cmd := exec.CommandContext(b.Context(), "lemmacheck", strings.Fields(c.line)...)
				cmd.Dir = b.TempDir()
				if status := statusOf(cmd.Run()); status != 0 && status != 1 {
					b.Fatalf("exit status %d", status)
				}
				peak = max(peak, cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
			}
			b.ReportMetric(float64(peak)/1024, "peak-MB")
		})
	}
}

// versus runs ours and the baseline by turns, and reports the best time of each,
// since other load on the machine only ever adds time.
func versus(b *testing.B, ours, baseline func()) {
	b.Helper()
	best := [2]time.Duration{math.MaxInt64, math.MaxInt64}
	for b.Loop() {
		for i, run := range []func(){ours, baseline} {
			runtime.GC()
			start := time.Now()
			run()
			best[i] = min(best[i], time.Since(start))
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(best[0].Seconds(), "ours-s")
	b.ReportMetric(best[1].Seconds(), "baseline-s")
	b.ReportMetric(best[1].Seconds()/best[0].Seconds(), "times-as-fast")
}

func BenchmarkLazyVersusPlain(b *testing.B) {
	check := func(lazy bool) func() {
		c, err := claims.Lookup("domination")
		must(b, err)
		c.Search.Stepwise = lazy
		return func() {
			_, err := runner.Check(b.Context(), runner.Options{Engine: runner.Exhaustive, MaxN: 7}, c)
			must(b, err)
		}
	}
	versus(b, check(true), check(false))
}

func BenchmarkFormulaVersusGo(b *testing.B) {
	check := func(claim ...string) func() {
		return func() {
			run(b, 0, append([]string{"check", "--no-steps", "--engine", "exhaustive", "--max-n", "14", "--out", b.TempDir()}, claim...)...)
		}
	}
	versus(b, check("--formula", "G and oldest_first -> arrival(step(r(last), reach(last) - 1)) <= 2 * time"), check("domination"))
}

func BenchmarkTwoWorkersVersusOne(b *testing.B) {
	check := func(workers string) func() {
		return func() {
			run(b, 0, "check", "domination", "--no-steps", "--engine", "exhaustive", "--max-n", "18", "--workers", workers, "--out", b.TempDir())
		}
	}
	versus(b, check("2"), check("1"))
}

// Both loops make the same numbers of queries, each into a fresh memory.
func BenchmarkAllScalesVersusMap(b *testing.B) {
	f := generators.MustParse("random:n=2^40,seed=1")
	var counts [8]uint64
	versus(b, func() {
		for seed := range counts {
			counts[seed] = new(allscales.Walkers).Find(f, graph.Seeded(uint64(seed), 0), nil).Queries
		}
	}, func() {
		for _, queries := range counts {
			memory := map[graph.Vertex]graph.Vertex{}
			for x := range queries {
				memory[f.At(x)] = x
			}
		}
	})
	var total uint64
	for _, queries := range counts {
		total += queries
	}
	b.ReportMetric(float64(total), "queries")
}
