package story

import (
	"errors"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

var errBadRuns = errors.New("the runs of the case name a placeholder or a vertex that they do not have")

// tellRuns makes the first of them the competitor, to be drawn.
func (s *Story) tellRuns(runs lemma.PairedRuns) error {
	if len(runs) == 0 || !isEmbedded(runs[0], s.Case.F.N()) || slices.ContainsFunc(runs, isDamaged) {
		return errBadRuns
	}
	s.Paired, s.Run, s.Case.Queries = runs, new(competitor.Run), nil
	var roots graph.Order
	seen := graph.Node(0)
	for _, edge := range runs[0].Edges {
		v := runs[0].Vertices[edge[0]]
		if s.Case.Queries = append(s.Case.Queries, v); edge[0] == seen {
			roots = append(roots, v)
		}
		seen = max(seen, edge[0]+1, edge[1]+1)
	}
	s.Run.Reset(s.Case.F, graph.Continue(roots, graph.Ascending{}))
	return s.Run.Replay(s.Case.Queries)
}

func isEmbedded(run lemma.PairedRun, n uint64) bool {
	return len(run.Edges) == 0 || len(run.Vertices) > 0 && slices.Max(run.Vertices) < n
}

func isDamaged(run lemma.PairedRun) bool {
	return slices.ContainsFunc(run.Edges, func(edge [2]graph.Node) bool {
		return min(edge[0], edge[1]) < 0 || len(run.Vertices) > 0 && int(max(edge[0], edge[1])) >= len(run.Vertices)
	})
}

// pairedRow has the query of each run at one time.
func (s *Story) pairedRow(time int) Row {
	row := Row{Time: time}
	for _, run := range s.Paired {
		var c Cell
		if time <= len(run.Edges) {
			from, to := run.Edges[time-1][0], run.Edges[time-1][1]
			c.Edge, c.Offending = competitor.Name(from)+"→"+competitor.Name(to), time == s.offendingTime()
			if len(run.Vertices) > 0 {
				c.Edge += " at " + s.Name(run.Vertices[from]) + "→" + s.Name(run.Vertices[to])
			}
		}
		row.Cells = append(row.Cells, c)
	}
	return row
}

// offendingTime is that of the competitor's query of the offending edge, or 0.
func (s *Story) offendingTime() int { return 1 + slices.IndexFunc(s.Case.Queries, s.isOffending) }

func (s *Story) pairedTimeline(limit int) *Timeline {
	tl, length := new(Timeline), 0
	for _, run := range s.Paired {
		tl.Columns, length = append(tl.Columns, run.Name), max(length, len(run.Edges))
	}
	return tl.fill(length, limit, s.pairedRow, s.offendingTime())
}
