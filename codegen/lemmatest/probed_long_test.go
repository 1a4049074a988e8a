//go:build integration

package lemmatest_test

import (
	"slices"
	"testing"
	"time"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/codegen/lemmatest"
	"github.com/lemmacheck/lemmacheck/core/boxes"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// shallowG is as a user might write it, with no thought of speed. It protects 2^i + 1 steps.
func shallowG() lemma.Core {
	return lemma.Core{Good: func(f graph.Function, r graph.Stream, t uint64) bool {
		roots := graph.Prefix(r, t)
		for i, box := range boxes.Of(f, r, t) {
			for _, k := range box {
				for step, v := 0, f.At(roots[k]); step < 1<<i+1; step, v = step+1, f.At(v) {
					if v != roots[k] && slices.Contains(roots, v) {
						return false
					}
				}
			}
		}
		return true
	}}
}

func refutesLemma5(t testing.TB, seed uint64) bool {
	t.Helper()
	results := lemmatest.Core(&recorder{TB: t}, shallowG, lemmatest.Options{Options: runner.Options{Seed: seed}, Dir: t.TempDir()})
	return slices.ContainsFunc(results, func(r runner.Result) bool { return r.Name == "domination" && r.Verdict == lemma.Refuted })
}

func TestIntegrationAGThatIsOnlyProbedRefutesLemma5(t *testing.T) {
	if !refutesLemma5(t, 1) {
		t.Error("it passes")
	}
}

// BenchmarkRefute is as that of the command, for a G in Go.
func BenchmarkRefute(b *testing.B) {
	const seeds = 10
	var times []time.Duration
	refuted := 0
	for seed := range uint64(seeds) {
		start := time.Now()
		if refutesLemma5(b, seed+1) {
			refuted++
		}
		times = append(times, time.Since(start))
	}
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(refuted), "refuted-of-10")
	b.ReportMetric(times[seeds/2].Seconds(), "median-s")
	b.ReportMetric(times[seeds-1].Seconds(), "slowest-s")
}
