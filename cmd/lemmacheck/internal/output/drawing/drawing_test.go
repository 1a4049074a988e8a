package drawing

import (
	"encoding/xml"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestNoTwoVerticesOverlapInAnySmallShape(t *testing.T) {
	for shape := range exhaustive.Shapes(8) {
		_, components := shape.F.Survey()
		fig, drawn := Function(shape.F), 0
		for _, c := range fig.Components {
			drawn += len(c.Vertices)
			for i, v := range c.Vertices {
				inside := real(v.at) >= radius && imag(v.at) >= radius && real(c.size-v.at) >= radius && imag(c.size-v.at) >= radius
				overlaps := slices.ContainsFunc(c.Vertices[:i], func(w Vertex) bool { return cmplx.Abs(v.at-w.at) < 2*radius })
				if !inside || overlaps || c.Vertices[v.next].ID != shape.F[v.ID] {
					t.Fatalf("f = %v: vertex %d is misdrawn", shape.F, v.ID)
				}
			}
		}
		if drawn != 8 || uint64(len(fig.Components)) != components {
			t.Fatalf("f = %v: %d vertices in %d components", shape.F, drawn, len(fig.Components))
		}
	}
}

func TestMarksReachBothFormats(t *testing.T) {
	edge := graph.Vertex(1)
	s := &story.Story{Case: lemma.Case{F: graph.Table{1, 2, 2}, Queries: []graph.Vertex{0, 1}}, Roots: graph.Order{0}, Edge: &edge, Base: 1}
	c := Counterexample(s).Components[0]
	svg := c.SVG()
	if err := xml.Unmarshal([]byte(svg), new(struct{})); err != nil {
		t.Error(err)
	}
	for text, marks := range map[string][]string{
		svg:      {`class="offending"`, `class="queried"`, `class="plain"`, `class="vertex root"`, "<title>3</title>"},
		c.TikZ(): {"densely dashed", "blue!70!black,thick", "$r_{1}$", "node {3}"},
	} {
		for _, mark := range marks {
			if strings.Count(text, mark) != 1 {
				t.Errorf("%s is not there once in %s", mark, text)
			}
		}
	}
}

func TestOfALargeCaseOnlyTheQueriesAreDrawn(t *testing.T) {
	s := &story.Story{Case: lemma.Case{F: generators.MustParse("cycle:n=2^40"), Queries: []graph.Vertex{123456, 123457}}}
	fig := Counterexample(s)
	if c := fig.Components; len(c) != 1 || len(c[0].Vertices) != 3 || c[0].Vertices[0].Label != "…456" || fig.Caption == "" {
		t.Errorf("got %+v", fig)
	}
}
