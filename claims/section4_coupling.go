package claims

import (
	"maps"
	"slices"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/internal/pairing"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func coupling() lemma.Claim {
	return lemma.Claim{
		About: lemma.About{
			Name: "coupling", Place: "Section 4.1", RestsOn: []string{"normal-ops"},
			Statement: "Whatever the competitor has seen, the next vertex that its scan of a uniform $R$ finds is uniform among the unseen ones.",
			Scope:     "every history; " + bySingleRuns,
		},
		Domain:     generators.Functions,
		Hypotheses: []lemma.Hypothesis{{Name: "skip-seen", About: "the scan passes over vertices already seen"}},
		Search:     lemma.Search{MaxN: 6, Limit: maxLawN, RandomN: 16, Samples: 2, SingleRuns: true},
		Weakenings: []lemma.Change{drop("skip-seen")},
		Computable: lemma.Size{N: maxLawDepthN, T: maxSingleT},
		Revision:   1,
		Conclusion: func(tr *lemma.Trial) lemma.Outcome {
			if isSingleRun(tr) {
				return pairing.Of(tr).Transpose(generators.LongPolicy(tr.Policy), scanOf(tr))
			}
			histories := scanLaws(tr)
			for _, queries := range slices.Sorted(maps.Keys(histories)) {
				h := histories[queries]
				laws := lemma.Laws{Of: "the next root after the queries [" + queries + "]", Left: "by the scan", Right: "if uniform"}
				if out := laws.Compare(h.roots.law().Normalize(), exhaustive.Uniform(h.unseen), nil); out.Status == lemma.Fails {
					return out
				}
			}
			return lemma.Require(true, "the next root is uniform after each history")
		},
	}
}

func scanOf(tr *lemma.Trial) pairing.Scan {
	if tr.Assumes("skip-seen") {
		return func(run *competitor.Run, _ graph.Stream) graph.Vertex { return run.Scan() }
	}
	return func(run *competitor.Run, r graph.Stream) graph.Vertex {
		run.Scanned++
		return r.Root(run.Scanned - 1)
	}
}

type scanLaw struct {
	unseen []string
	roots  endings[string]
}

// scanLaws returns the law of the next root after each sequence of queries.
func scanLaws(tr *lemma.Trial) map[string]*scanLaw {
	histories := map[string]*scanLaw{}
	var run competitor.Run
	var ops []competitor.Op
	n, depth, scan := tr.N(), lawDepth(tr), scanOf(tr)
	for branch := range exhaustive.Branches() {
		tr.Spend(runWork)
		r := graph.NewShuffle(n, branch)
		for run.Reset(tr.F, r); len(run.Steps) < depth && !run.Halted(n); {
			ops = run.Ops(ops[:0], n, false)
			if op := ops[branch.Choose(uint64(len(ops)))]; op != competitor.Fresh {
				run.Do(op)
				continue
			}
			root := scan(&run, r)
			if branch.First() {
				key := listed(run.Queries(), 0)
				if histories[key] == nil {
					histories[key] = &scanLaw{roots: endings[string]{}}
					for k := range n - uint64(run.Placeholders()) {
						histories[key].unseen = append(histories[key].unseen, strconv.FormatUint(run.Seen.Unseen(k), 10))
					}
				}
				histories[key].roots.add(strconv.FormatUint(root, 10), branch.Odds())
			}
			if run.Seen.Find(root) != graph.None {
				break
			}
			run.Start(root)
		}
	}
	return histories
}
