//go:build linux

package cli_test

import (
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// useRealCommand puts a plain build first on the PATH. The test binary is larger,
// and slower to start.
func useRealCommand(b *testing.B) {
	b.Helper()
	dir := b.TempDir()
	must(b, exec.CommandContext(b.Context(), "go", "build", "-o", dir, "../../cmd/lemmacheck").Run())
	b.Setenv("PATH", dir+string(os.PathListSeparator)+os.Getenv("PATH"))
}

// BenchmarkCommand times whole processes, and reports their peak memory.
func BenchmarkCommand(b *testing.B) {
	useRealCommand(b)
	const enumerate = "check --engine exhaustive "
	for _, c := range []struct{ name, line string }{
		{"default", "check"},
		{"domination-n13", enumerate + "domination --max-n 13"},
		{"transfer-n13", enumerate + "transfer --max-n 13"},
		{"exploration-n13", enumerate + "exploration --max-n 13"},
		{"domination-n18", enumerate + "domination --max-n 18"},
		{"domination-all-n-t9", enumerate + "domination --all-n --max-t 9"},
		{"transfer-all-n-t9", enumerate + "transfer --all-n --max-t 9"},
		{"exploration-all-n-t9", enumerate + "exploration --all-n --max-t 9"},
		{"exploration-all-n-t15", enumerate + "exploration --all-n --max-t 15"},
		{"uniform-embedding-n7", enumerate + "uniform-embedding --max-n 7"},
		{"oldest-first-n7", enumerate + "oldest-first --max-n 7"},
		{"opt-pr_good-n11", enumerate + "--formula opt+pr_good>0 --max-n 11"},
		{"opt-pr_good-n13", enumerate + "--formula opt+pr_good>0 --max-n 13"},
		{"queries-rounds-n8", enumerate + "--formula queries+rounds>0 --max-n 8"},
		{"queries-rounds-n9", enumerate + "--formula queries+rounds>0 --max-n 9"},
		{"factor1-n12", enumerate + "domination --set factor=1 --max-n 12"},
		{"workers-1", enumerate + "domination --max-n 16 --workers 1"},
		{"workers-2", enumerate + "domination --max-n 16 --workers 2"},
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

func BenchmarkReach(b *testing.B) {
	c, err := claims.Lookup("domination")
	must(b, err)
	for _, name := range []string{"lazy", "baseline-plain"} {
		c.Search.Stepwise = name == "lazy"
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, err := claims.Check(b.Context(), claims.Options{Engine: claims.Exhaustive, MaxN: 7}, c)
				must(b, err)
			}
		})
	}
}

// BenchmarkQueries gives both loops the same numbers of queries and a fresh memory.
func BenchmarkQueries(b *testing.B) {
	f := generators.MustParse("random:n=2^40,seed=1")
	var counts []uint64
	for seed := range uint64(8) {
		counts = append(counts, new(allscales.Walkers).Find(f, graph.Seeded(seed, 0), nil).Queries)
	}
	for name, loop := range map[string]func(seed, queries uint64){
		"all-scales": func(seed, _ uint64) { new(allscales.Walkers).Find(f, graph.Seeded(seed, 0), nil) },
		"baseline-map": func(seed, queries uint64) {
			memory := map[graph.Vertex]graph.Vertex{}
			for x := seed << 32; x < seed<<32+queries; x++ {
				memory[f.At(x)] = x
			}
		},
	} {
		b.Run(name, func(b *testing.B) {
			var total uint64
			for b.Loop() {
				for seed, queries := range counts {
					loop(uint64(seed), queries)
					total += queries
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(total), "ns/query")
		})
	}
}
