// Package drawing lays out functional graphs and writes them as SVG and TikZ.
//
// The layout is our own. Each component is a cycle with trees around it, so its
// shape is known; and one layout must serve both formats, in colours that a
// style sheet can change.
package drawing

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Vertex is a vertex to draw, with the edge out of it.
type Vertex struct {
	ID    graph.Vertex
	Label string
	// Root is the position in the stream, from 1, or 0.
	Root      int
	Protected bool
	// Time is that of the competitor's query here, or 0.
	Time      int
	Offending bool

	next int // index in the component, or -1 if the edge is not drawn
	at   point
}

// Component is a connected piece, laid out in pixels from the top left.
type Component struct {
	Vertices []Vertex
	size     point
	centre   point
}

// Figure is a set of components. Caption says what was left out, if anything.
type Figure struct {
	Components []Component
	Caption    string
}

const (
	maxWhole = 80
	maxDrawn = 200
)

// Function draws a small function with no marks.
func Function(f graph.Table) Figure {
	return Counterexample(&story.Story{Case: lemma.Case{F: f}})
}

// maxKinds bounds the kinds of component that are drawn.
const maxKinds = 12

// byKinds draws one component of each kind, if f is known by its structure.
func byKinds(f graph.Function) (fig Figure) {
	structure, known := generators.StructureOf(f)
	if !known || len(structure.Components()) > maxKinds {
		return fig
	}
	var kinds []string
	for _, c := range structure.Components() {
		sketch, _ := c.Sketch()
		fig.Components = append(fig.Components, Function(sketch).Components...)
		kinds = append(kinds, c.String())
	}
	fig.Caption = "One component of each kind is drawn, with long parts cut short and vertices renamed: " + strings.Join(kinds, "; ") + "."
	return fig
}

// Counterexample draws a small case whole, and of a large one what the
// competitor explored. It is empty if there is nothing to show.
func Counterexample(s *story.Story) (fig Figure) {
	f, n := s.Case.F, s.Case.F.N()
	var shown graph.Explored
	link := func(v graph.Vertex) {
		if !shown.Knows(v) {
			shown.Link(shown.Add(v), shown.Add(f.At(v)))
		}
	}
	switch {
	case s.Over != "":
	case n > maxWhole && len(s.Case.Queries) == 0 && s.Domain == generators.Roots && len(s.Rounds) > 0:
		fig.Caption = "Only the roots and what the walkers reach are drawn."
		for _, v := range s.Roots {
			shown.Add(v)
		}
		for _, m := range slices.Concat(s.Rounds...) {
			if shown.Vertices() >= maxDrawn {
				fig.Caption = "Only the roots and the first steps of the walkers are drawn."
				break
			}
			link(m.From)
		}
	case n > maxWhole && len(s.Case.Queries) == 0:
		return byKinds(f)
	case n <= maxWhole:
		for _, v := range slices.Concat(s.Roots, graph.Prefix(graph.Ascending{}, n)) {
			link(v)
		}
	case len(s.Case.Queries) > 0:
		fig.Caption = "Only what the competitor explored is drawn."
		queries := s.Case.Queries
		if len(queries) > maxDrawn {
			queries = excerpt(s)
			fig.Caption = fmt.Sprintf("Only %d of the competitor's %d queries are drawn: from its first walk, and from that of its last query.",
				len(queries), len(s.Case.Queries))
		}
		for _, v := range queries {
			link(v)
		}
	}
	times, roots := positions(s.Case.Queries), positions(s.Roots)
	for _, nodes := range split(&shown) {
		var c Component
		for _, x := range nodes {
			v := shown.Vertex(x)
			label := s.Name(v)
			if len(label) > 4 {
				label = "…" + label[len(label)-3:]
			}
			c.Vertices = append(c.Vertices, Vertex{
				ID: v + s.Base, Label: label, Root: roots[v], Time: times[v], next: slices.Index(nodes, shown.Next(x)),
				Protected: s.Protected != nil && s.Protected.Find(v) != graph.None, Offending: s.Edge != nil && *s.Edge == v,
			})
		}
		c.layOut()
		fig.Components = append(fig.Components, c)
	}
	return fig
}

// excerpt returns the start of the first walk and the end of the last query's.
func excerpt(s *story.Story) []graph.Vertex {
	queries := s.Case.Queries
	if s.Run == nil {
		return queries[:maxDrawn]
	}
	var first, last []graph.Vertex
	for i, step := range s.Run.Steps {
		if step.Path == 0 {
			first = append(first, queries[i])
		}
		if step.Path == s.Run.Steps[len(queries)-1].Path {
			last = append(last, queries[i])
		}
	}
	const each = 34
	return slices.Concat(first[:min(len(first), each)], last[max(0, len(last)-each):])
}

func positions(list []graph.Vertex) map[graph.Vertex]int {
	index := map[graph.Vertex]int{}
	for i, v := range list {
		index[v] = i + 1
	}
	return index
}

// split groups nodes by component, in order of first appearance.
func split(e *graph.Explored) (groups [][]graph.Node) {
	group := map[graph.Node]int{}
	for x := range graph.Node(e.Vertices()) {
		// A component is known by its end, or by the least node of its cycle.
		end, least := x, graph.Node(e.Vertices())
		for step := 0; step < 2*e.Vertices() && e.Next(end) != graph.None; step++ {
			if end = e.Next(end); step >= e.Vertices() {
				least = min(least, end)
			}
		}
		if e.Next(end) != graph.None {
			end = least
		}
		if _, known := group[end]; !known {
			group[end], groups = len(groups), append(groups, nil)
		}
		groups[group[end]] = append(groups[group[end]], x)
	}
	return groups
}
