package input

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

// Limits of the DOT parser, which keeps a tree and recurses along a path.
const (
	maxDOTEdges = 1 << 21
	maxDOTBytes = 1 << 28
	// A longer file of bare edges is read as arrows, which has neither limit.
	longDOT = 1 << 20
)

var (
	dotStart = regexp.MustCompile("(?i)^(?:\\s|(?://|#|%|```).*\\n|/\\*(?s:.*?)\\*/)*" + `(?:strict\s+)?(?:di)?graph(?:\s*"[^"]*"|\s+[\pL\w.]+)?\s*\{`)
	fence    = regexp.MustCompile("(?m)^(?:```|%).*")
)

func isDOT(text []byte) bool {
	const preamble = 1 << 16
	return dotStart.Match(text[:min(len(text), preamble)])
}

func parseDOT(text []byte, options Options) (reading, error) {
	if err := options.refuseLayout("DOT"); err != nil {
		return reading{}, err
	}
	r := reader{Options: options, text: text}
	collect := r.parseEdges
	if len(text) > longDOT && r.blankAroundBareEdges() {
		collect = r.scan
	}
	if err := collect(); err != nil {
		return reading{}, err
	}
	if len(r.values) == 0 {
		return reading{}, errEmpty
	}
	return r.fromEdges("DOT")
}

// blankAroundBareEdges reports whether the graph holds only numbers and arrows.
func (r *reader) blankAroundBareEdges() bool {
	brace := dotStart.FindIndex(r.text)[1] - 1
	body, closed := bytes.CutSuffix(bytes.TrimSpace(r.text[brace+1:]), []byte("}"))
	if !closed || len(bytes.Trim(body, "0123456789->;\" \t\n")) > 0 || bytes.Contains(body, []byte("--")) {
		return false
	}
	blank(r.text[:brace])
	return true
}

func (r *reader) parseEdges() error {
	if len(r.text) > maxDOTBytes || bytes.Count(r.text, []byte("->")) > maxDOTEdges {
		return fmt.Errorf("DOT with attributes is past the limit of %d edges in %d MiB; save bare edges or two columns", maxDOTEdges, maxDOTBytes>>20)
	}
	depth := 0
	for i, c := range r.text {
		if c == '{' || c == '}' {
			if depth = max(0, depth+depthChange(c)); depth > maxNesting {
				return r.errorAt(i, "brackets are nested past the limit of %d", maxNesting)
			}
		}
	}
	blankAll(head(r.text), fence)
	blankAll(tail(r.text), fence)
	file, err := dot.ParseBytes(append(bytes.TrimRight(r.text, "; \t\n"), '\n'))
	switch {
	case err != nil && depth > 0:
		return errors.New("the DOT graph is cut short: its brace is never closed")
	case err != nil:
		return fmt.Errorf("this is not valid DOT: %.200s", firstLine([]byte(err.Error())))
	case len(file.Graphs) > 1:
		return fmt.Errorf("there are %d graphs; give one, or several in digraph6", len(file.Graphs))
	case !file.Graphs[0].Directed:
		return errors.New("the graph is undirected, so it is no function; a digraph is needed")
	}
	g := digraph{strict: file.Graphs[0].Strict, labels: map[string]string{}, next: map[string]string{}}
	if _, err := g.add(file.Graphs[0].Stmts); err != nil {
		return err
	}
	return r.takeEdges(&g)
}

// A digraph collects the vertices and edges of DOT statements.
type digraph struct {
	strict   bool     // a repeated edge counts once
	vertices []string // as often as they are named
	labels   map[string]string
	next     map[string]string
}

func unquote(id string) string { return strings.TrimSpace(strings.Trim(id, `"`)) }

// add returns the vertices that the statements name.
func (g *digraph) add(statements []ast.Stmt) (named []string, err error) {
	first := len(g.vertices)
	for _, statement := range statements {
		switch s := statement.(type) {
		case *ast.NodeStmt:
			g.vertices = append(g.vertices, unquote(s.Node.ID))
			for _, attribute := range s.Attrs {
				if attribute.Key == "label" {
					g.labels[unquote(s.Node.ID)] = unquote(attribute.Val)
				}
			}
		case *ast.Subgraph:
			_, err = g.add(s.Stmts)
		case *ast.EdgeStmt:
			err = g.addPath(s)
		}
		if err != nil {
			return nil, err
		}
	}
	return g.vertices[first:], nil
}

// addEnd adds one end of an edge: a vertex, whose port is ignored, or a group.
func (g *digraph) addEnd(end ast.Vertex) ([]string, error) {
	var statement ast.Stmt
	switch v := end.(type) {
	case *ast.Node:
		statement = &ast.NodeStmt{Node: v}
	case *ast.Subgraph:
		statement = v
	}
	named, err := g.add([]ast.Stmt{statement})
	return slices.Compact(slices.Sorted(slices.Values(named))), err
}

func (g *digraph) addPath(path *ast.EdgeStmt) error {
	tails, err := g.addEnd(path.From)
	for edge := path.To; edge != nil && err == nil; edge = edge.To {
		if !edge.Directed {
			return errors.New("an edge is undirected (--), so the graph is no function")
		}
		var heads []string
		heads, err = g.addEnd(edge.Vertex)
		for _, x := range tails {
			for _, y := range heads {
				if earlier, ok := g.next[x]; ok && (earlier != y || !g.strict) {
					return fmt.Errorf("x = %.40s is repeated: it has edges to %.40s and to %.40s, so the graph is no function", x, earlier, y)
				}
				g.next[x] = y
			}
		}
		tails = heads
	}
	return err
}

// takeEdges lists the graph as values and arrows. A vertex whose name is no
// number goes by its label.
func (r *reader) takeEdges(g *digraph) error {
	take := func(name string, before gap) error {
		if label, ok := g.labels[name]; ok && !r.isNumber(name) {
			name = label
		}
		value, err := parseNumber([]byte(name), r.Radix)
		r.values, r.gaps = append(r.values, value), append(r.gaps, before)
		return err
	}
	for _, x := range g.vertices {
		err := take(x, lineBreak)
		if y, ok := g.next[x]; ok && err == nil {
			delete(g.next, x)
			err = take(y, arrow)
		}
		if err != nil {
			return fmt.Errorf("vertices must be numbered: %w", err)
		}
	}
	return nil
}
