package runner

// The search of a claim whose proof pairs runs. Whole laws can be compared only on a few
// vertices, but the pairing can be checked on one long run at any size.

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/climb"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

func (p *planner) hasSingleRuns() bool {
	return p.claim.Search.SingleRuns && p.vouched && p.split >= singleRuns
}

// onlySingleRuns reports whether some given function is too large for anything else.
func (p *planner) onlySingleRuns() bool {
	isLarge := func(f graph.Function) bool { return f.N() > p.claim.Computable.N }
	return p.hasSingleRuns() && slices.ContainsFunc(p.givenToSample(), isLarge)
}

// singleRunLadder grows in the number of queries.
func (p *planner) singleRunLadder() (l ladder) {
	top, depth := uint64(tuning.QuickSingleT), p.effort.depth()
	if p.effort > quick {
		top = tuning.FullSingleT
	}
	top = min(top, p.maxT())
	for t := uint64(tuning.FirstRunT); len(l) == 0 || t/tuning.RunGrowth < top; t *= tuning.RunGrowth {
		space := p.space(min(tuning.TablePerRoot*t, generators.MaxWritten), t)
		space.SingleRuns, space.Large, space.Structures = true, true, &generators.Structures{}
		if !p.claim.Core().IsReal() {
			space.Large, space.Structures.MaxN = false, tuning.OwnCoreN
		}
		l = append(l, climb.Rung[lemma.Case]{Space: space, Cases: tuning.SingleRunCases * int(depth), Work: 2 * tuning.RungWork * depth})
	}
	return l
}

// explored returns c with no vertex that its runs have not seen. A label-oblivious run stays
// the same.
func explored(c lemma.Case, runs lemma.PairedRuns) lemma.Case {
	var seen graph.Explored
	for _, run := range runs {
		for _, v := range run.Vertices {
			seen.Add(v)
		}
	}
	f := make(graph.Table, seen.Vertices())
	for x := range f {
		f[x] = graph.Vertex(x)
		if head := seen.Find(c.F.At(seen.Vertex(graph.Node(x)))); head != graph.None {
			f[x] = graph.Vertex(head)
		}
	}
	var roots []graph.Vertex
	for r, j := c.R(), uint64(0); j < f.N() && seen.Find(r.Root(j)) != graph.None; j++ {
		roots = append(roots, graph.Vertex(seen.Find(r.Root(j))))
	}
	c.F, c.Stream, c.T = f, roots, min(c.T, f.N())
	return c
}

// cutToRun tries the best case on only what its runs have explored.
func (s *shrinker) cutToRun() {
	runs := s.attempt(s.best, s.judge.Decide).Finding().Runs
	if runs == nil || len(s.options.Functions) > 0 {
		return
	}
	if c := explored(s.best, *runs); c.F.N() >= 2 && c.F.N() <= generators.MaxWritten {
		s.Score(c)
	}
}
