package lemma

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Point is a case in brief, with what the conclusion found there.
type Point struct {
	N uint64 `json:"n"`
	T uint64 `json:"t,omitempty"`
	// F is set for a small table, and otherwise Function names the family or kind.
	F        []graph.Vertex `json:"f,omitempty"`
	Function string         `json:"function,omitempty"`
	Stream   []graph.Vertex `json:"stream,omitempty"`
	Queries  []graph.Vertex `json:"queries,omitempty"`
	// Tightness is 1 at a tie, and for 0 ≤ x ≤ y it is x/y. It is -2 if the
	// conclusion is not an inequality.
	Tightness float64 `json:"tightness"`
	Finding
}

const maxPointN = 24

// PointOf returns a case in brief, with nothing found yet.
//
// Deprecated: Only the engines need it.
func PointOf(c Case) *Point {
	p := &Point{N: c.F.N(), T: c.T, Function: c.Kind()}
	if p.N <= maxPointN {
		p.F, p.Function = slices.Clone(graph.Tabulate(c.F)), ""
		p.Stream, p.Queries = slices.Clone(c.Stream), slices.Clone(c.Queries)
	} else if family, ok := c.F.(generators.Family); ok {
		p.Function = family.String()
	}
	return p
}

// SizeOf is [PointOf] for a claim that reads only n and t.
//
// Deprecated: Only the engines need it.
func SizeOf(c Case) *Point { return &Point{N: c.F.N(), T: c.T} }

// Where names the case, such as "n = 3, t = 2, f = 1,2,0".
func (p *Point) Where() string {
	text := "n = " + generators.FormatCount(p.N)
	if p.T > 0 {
		text += ", t = " + generators.FormatCount(p.T)
	}
	if p.F == nil && p.Function == "" {
		return text
	}
	if p.F == nil {
		return text + ", " + p.Function
	}
	values := make([]string, len(p.F))
	for v, w := range p.F {
		values[v] = strconv.FormatUint(w, 10)
	}
	return text + ", f = " + strings.Join(values, ",")
}
