package generators_test

import (
	"fmt"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func runOf(f graph.Function, r graph.Stream, t uint64, p competitor.Policy, coins graph.Coins) *competitor.Run {
	run := new(competitor.Run)
	for run.Reset(f, r); uint64(len(run.Steps)) < t && !run.Halted(f.N()); {
		run.Do(p.Next(&run.Transcript, f.N(), coins))
	}
	return run
}

// hardships names what happens in a run.
func hardships(run *competitor.Run) map[string]bool {
	found := map[string]bool{"300 queries": len(run.Steps) >= 300}
	var h competitor.Transcript
	for time, step := range run.Steps {
		wasMerged, peers := h.Merged, 0
		if step.Op != competitor.Fresh && !h.Merged && h.Oldest(step.Op) != step.Op {
			for _, p := range h.Paths {
				if p.State == competitor.Open && p.Length == h.Paths[step.Op].Length {
					peers++
				}
			}
			found["out of turn at length 36"] = found["out of turn at length 36"] || h.Paths[step.Op].Length >= 36
			found["out of turn among 32 equal paths"] = found["out of turn among 32 equal paths"] || peers >= 32
		}
		h.Record(step.Op, step.To)
		if h.Merged && !wasMerged {
			found["an early merge"], found["a late merge"] = time < 30, time >= 100
		}
		found["a cycle of 4 or more"] = found["a cycle of 4 or more"] || h.Paths[step.Path].State == competitor.Cycle && h.Paths[step.Path].Length >= 4
	}
	if last := run.Steps[len(run.Steps)-1]; run.Witness && len(run.Steps) >= 50 {
		for _, step := range run.Steps {
			if step.To == last.To && step.Path != last.Path {
				found[fmt.Sprint("a late collision with an older walk: ", step.Path < last.Path)] = true
			}
		}
	}
	return found
}

func TestSingleRunsAreHardOnTablesAndOnHugeStructures(t *testing.T) {
	space := generators.Space{Domain: generators.Policies, SingleRuns: true, MaxN: 4096, MaxT: 512, Structures: &generators.Structures{}}
	gen, params := space.Gen(), generators.Parameters(1, 0)
	onTables, onHuge := map[string]int{}, map[string]int{}
	for range 1000 {
		c := gen(params).Result.(generators.Case)
		if err := c.Validate(generators.Policies); err != nil {
			t.Fatal(err)
		}
		for name, happens := range hardships(runOf(c.F, c.R(), c.T, generators.LongPolicy(c.Policy), graph.Seeded(c.Seed, 1))) {
			if _, isTable := c.F.(graph.Table); happens && isTable {
				onTables[name]++
			} else if happens && c.F.N() >= 1<<40 {
				onHuge[name]++
			}
		}
	}
	for _, name := range []string{
		"300 queries", "out of turn at length 36", "out of turn among 32 equal paths", "an early merge", "a late merge", "a cycle of 4 or more",
		"a late collision with an older walk: true", "a late collision with an older walk: false",
	} {
		if min(onTables[name], onHuge[name]) < 5 {
			t.Errorf("%s: in %d runs on tables, and %d on huge structures", name, onTables[name], onHuge[name])
		}
	}
}

// Two histories with the same paths, of the same ages, differ in the order of their last queries.
func TestLongPoliciesReadTheWholeHistory(t *testing.T) {
	differ := 0
	for k := range uint64(100) {
		var next [2]competitor.Op
		for i, ops := range [][]competitor.Op{{competitor.Fresh, competitor.Fresh, 0, 1}, {competitor.Fresh, competitor.Fresh, 1, 0}} {
			var h competitor.Transcript
			for _, op := range ops {
				h.Record(op, graph.Node(h.Placeholders()+max(0, -int(op))))
			}
			next[i] = generators.LongPolicy(k<<10).Next(&h, 100, graph.Seeded(0, 0))
		}
		if next[0] != next[1] {
			differ++
		}
	}
	if differ < 25 {
		t.Errorf("only %d of 100 policies tell the histories apart", differ)
	}
}

// A saved case names its policy by number.
func ExampleLongPolicy() {
	f := generators.MustParse("cycle:n=1000")
	for _, p := range []competitor.Policy{generators.LongPolicy(5121), competitor.Relabel(generators.LongAlgorithm(5121))} {
		fmt.Println(runOf(f, graph.Order{0, 300, 600}, 12, p, graph.Seeded(1, 1)))
	}
	// Output:
	// a→b c→d b→e d→f g→h h→i i→j e→k f→l k→m j→n l→o
	// a→b c→d d→e f→g b→h g→i h→j i→k e→l k→m l→n n→o
}
