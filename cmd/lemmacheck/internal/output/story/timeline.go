package story

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Timeline sets the competitor's queries beside the walkers' rounds.
type Timeline struct {
	Columns []string // after the one for time
	Rows    []Row
}

// Row is one query time and round, or a gap where some are left out.
type Row struct {
	Time  int
	Cells []Cell
	// Deadline marks the last round that is in time.
	Deadline bool
	Gap      bool
}

// Cell is an edge crossed, or empty.
type Cell struct {
	Edge string
	// Root is the position, from 1, of the root that this step starts at, if any.
	Root              uint64
	Lookup, Offending bool
}

// Timeline returns at most limit rows, from the start and the end, or nil if the
// case has neither a competitor nor an epoch.
func (s *Story) Timeline(limit int) *Timeline {
	if s.Paired != nil {
		return s.pairedTimeline(limit)
	}
	tl, length, queries := new(Timeline), max(len(s.Rounds), len(s.Own.Queries)), 0
	if s.Run != nil {
		tl.Columns, queries = []string{"competitor"}, len(s.Run.Steps)
	}
	scales := s.distinctWalkers()
	for i, scale := range scales {
		name, last := "W_"+strconv.Itoa(scale), s.Variant.AllScales.TopScale(s.Case.F.N())
		if i+1 < len(scales) {
			last = scales[i+1] - 1
		}
		if last > scale {
			name += "…W_" + strconv.Itoa(last)
		}
		tl.Columns = append(tl.Columns, name)
	}
	if s.Own.Queries != nil {
		tl.Columns = append(tl.Columns, "your queries")
	}
	return tl.fill(max(length, queries), limit, func(time int) Row { return s.row(time, scales) }, s.Deadline, queries)
}

// fill keeps the rows at the start, at the end, and before the given times.
func (tl *Timeline) fill(length, limit int, row func(time int) Row, marked ...int) *Timeline {
	for time := 1; time <= length; time++ {
		near := func(t int) bool { return time > t-limit/6 && time <= t+1 }
		if length <= limit || time <= limit/3 || near(length) || slices.ContainsFunc(marked, near) {
			tl.Rows = append(tl.Rows, row(time))
		} else if !tl.Rows[len(tl.Rows)-1].Gap {
			tl.Rows = append(tl.Rows, Row{Gap: true})
		}
	}
	if length == 0 {
		return nil
	}
	return tl
}

// distinctWalkers lists the scales that ever move otherwise than the one below.
func (s *Story) distinctWalkers() (scales []int) {
	for scale := 0; len(s.Rounds) > 0 && scale < len(s.Rounds[0]); scale++ {
		if scale == 0 || slices.ContainsFunc(s.Rounds, func(moves []allscales.Move) bool {
			return moves[scale].From != moves[scale-1].From || moves[scale].Depth != moves[scale-1].Depth
		}) {
			scales = append(scales, scale)
		}
	}
	return scales
}

func (s *Story) row(time int, scales []int) Row {
	row := Row{Time: time, Deadline: time == s.Deadline}
	cell := func(from graph.Vertex) Cell {
		return Cell{Edge: s.edge(from), Offending: s.isOffending(from)}
	}
	if s.Run != nil {
		var c Cell
		if time <= len(s.Run.Steps) {
			from := s.Run.Seen.Source(time - 1)
			if c = cell(from); s.Run.Steps[time-1].Op == competitor.Fresh {
				for r := s.Case.R(); r.Root(c.Root) != from; {
					c.Root++
				}
				c.Root++
			}
		}
		row.Cells = append(row.Cells, c)
	}
	for _, scale := range scales {
		var c Cell
		if time <= len(s.Rounds) {
			moves := s.Rounds[time-1]
			m := moves[scale]
			c = cell(m.From)
			c.Lookup = !slices.ContainsFunc(moves, func(other allscales.Move) bool { return other.From == m.From && other.Query })
			if m.Depth == 1 {
				c.Root = m.Position + 1
			}
		}
		row.Cells = append(row.Cells, c)
	}
	if s.Own.Queries != nil {
		row.Cells = append(row.Cells, s.ownCell(time))
	}
	return row
}

func (s *Story) edge(from graph.Vertex) string {
	return s.Name(from) + "→" + s.Name(s.Case.F.At(from))
}

func (s *Story) isOffending(from graph.Vertex) bool { return s.Edge != nil && *s.Edge == from }

// Ending says how the epoch's part of the timeline ends, if it has one.
func (s *Story) Ending() string {
	switch rounds := len(s.Rounds); {
	case rounds == 0:
		return ""
	case s.Own.Queries != nil:
		return "The walkers are those of Algorithm 1, and the last column has the new queries of your implementation."
	case s.Answer.Outcome == allscales.Collision:
		u, v := s.Answer.Pair[0], s.Answer.Pair[1]
		return fmt.Sprintf("In round %d the epoch reports the collision f(%s) = f(%s).", rounds, s.Name(u), s.Name(v))
	case s.Due && s.Edge != nil && slices.ContainsFunc(s.Rounds[rounds-1], func(m allscales.Move) bool { return m.From == *s.Edge }):
		return fmt.Sprintf("The edge %s→%s enters the memory in round %d.", s.Name(*s.Edge), s.Name(s.Case.F.At(*s.Edge)), rounds)
	case s.Answer.Outcome == allscales.NoCollision:
		return fmt.Sprintf("In round %d the epoch knows every edge.", rounds)
	default:
		return fmt.Sprintf("The epoch is still running after round %d.", rounds)
	}
}

// Text returns the timeline with its heads first. A query is bare,
// a lookup is in parentheses, and the offending edge is starred.
func (tl *Timeline) Text() [][]string {
	rows := [][]string{slices.Concat([]string{"time"}, tl.Columns, []string{""})}
	for _, row := range tl.Rows {
		line := make([]string, len(tl.Columns)+2)
		if line[0] = strconv.Itoa(row.Time); row.Gap {
			line[0] = "…"
		}
		for i, c := range row.Cells {
			text := c.Edge
			if c.Lookup {
				text = "(" + text + ")"
			}
			if c.Root > 0 {
				text = fmt.Sprintf("r_%d: %s", c.Root, text)
			}
			if c.Offending {
				text += " *"
			}
			line[i+1] = text
		}
		if row.Deadline {
			line[len(line)-1] = "deadline"
		}
		rows = append(rows, line)
	}
	return rows
}
