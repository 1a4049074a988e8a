package competitor_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/leanovate/gopter/commands"
	"github.com/leanovate/gopter/gen"

	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/core/internal/modeltest"
)

// asked is the model of a competitor on R in order: the vertices that it has queried.
type asked struct {
	f       graph.Table
	queries []graph.Vertex
	// skips is false in the wrong model, whose scan takes a seen vertex for a fresh one.
	skips bool
}

func (m asked) heads() (heads []graph.Vertex) {
	for _, v := range m.queries {
		heads = append(heads, m.f[v])
	}
	slices.Sort(heads)
	return heads
}

func (m asked) collides() bool { return len(slices.Compact(m.heads())) < len(m.queries) }

// options lists the ends of the open paths, and the next root.
func (m asked) options() (options []graph.Vertex) {
	fresh := true
	for v := range m.f.N() {
		seen := slices.Contains(m.heads(), v)
		if !m.collides() && !slices.Contains(m.queries, v) && (seen || fresh) {
			options = append(options, v)
			fresh = fresh && seen && m.skips
		}
	}
	return options
}

// optionsOf gives the vertex that each operation would query.
func optionsOf(run *competitor.Run, n uint64) map[graph.Vertex]competitor.Op {
	options := map[graph.Vertex]competitor.Op{}
	for _, op := range run.Ops(nil, n, false) {
		if op == competitor.Fresh {
			ahead := *run
			options[ahead.Scan()] = op
		} else {
			options[run.Seen.Vertex(run.Paths[op].End)] = op
		}
	}
	return options
}

func competitorCommands(f graph.Table, skips bool) commands.Commands {
	show := func(m asked) string { return fmt.Sprint(m.queries, m.options(), m.collides()) }
	shown := func(run *competitor.Run) string {
		return fmt.Sprint(run.Queries(), slices.Sorted(maps.Keys(optionsOf(run, f.N()))), run.Witness)
	}
	query := gen.IntRange(0, 11).Map(func(k int) commands.Command {
		return modeltest.Command(fmt.Sprint("option ", k), func(m asked) asked {
			if options := m.options(); len(options) > 0 {
				m.queries = append(slices.Clip(m.queries), options[k%len(options)])
			}
			return m
		}, show, func(run *competitor.Run) string {
			if options := optionsOf(run, f.N()); len(options) > 0 {
				run.Do(options[slices.Sorted(maps.Keys(options))[k%len(options)]])
			}
			return shown(run)
		})
	})
	restart := func(run *competitor.Run) *competitor.Run {
		run.Reset(f, graph.Ascending{})
		return run
	}
	reset := modeltest.Command("reset", func(asked) asked { return asked{f, nil, skips} }, show,
		func(run *competitor.Run) string { return shown(restart(run)) })
	return modeltest.Machine(asked{f, nil, skips}, func() *competitor.Run { return restart(new(competitor.Run)) }, query, reset)
}

func TestCompetitorAgainstAModel(t *testing.T) {
	// Paths merge and close in the permutation, and collide in the others.
	for _, f := range []graph.Table{{1, 5, 0, 2, 4, 7, 8, 3, 9, 6}, {1, 6, 7, 0, 9, 8, 3, 10, 11, 4, 2, 10}, {1, 2, 3, 4, 5, 2, 0, 6}} {
		modeltest.Agree(t, competitorCommands(f, true), competitorCommands(f, false))
	}
}
