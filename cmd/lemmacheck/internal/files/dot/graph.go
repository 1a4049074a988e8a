// Package dot reads a directed graph with numbered vertices, in Graphviz's language.
//
// The parser is our own because those of Go libraries keep a tree of the whole text, which
// takes over 2 KB an edge, and refuse some of what Graphviz takes.
package dot

import (
	"bytes"
	"errors"
	"fmt"
)

// Graph is the edges of a graph in which no vertex is seen to have two.
type Graph struct {
	// Ends has the tail and then the head of each edge, and Offsets their places in the text.
	Ends    []uint64
	Offsets []uint32
	// Alone has the least and the greatest of the vertices that are named outside an edge.
	Alone []uint64
}

const (
	// maxNamed bounds the vertices that go by their labels, each of which takes more memory.
	maxNamed = 1 << 22
	// firstNamed is past every number. Such a vertex has a value from there on, until its
	// label is known.
	firstNamed = 1 << 63
)

type builder struct {
	Graph
	number   func([]byte) (uint64, error)
	maxEdges int
	named    map[string]uint64
	labels   []id // or else the names
}

// Begins reports whether a text begins as a graph does.
func Begins(source []byte) bool {
	p := parser{lexer: lexer{source: source}}
	return catch(func() { p.take(); p.header() }) == nil
}

// Read reads a graph. A vertex whose name is no number below 2^63 goes by its label.
func Read(source []byte, maxEdges int, number func([]byte) (uint64, error)) (*Graph, error) {
	b := &builder{number: number, maxEdges: maxEdges, named: map[string]uint64{}}
	ends := 2 * min(bytes.Count(source, []byte("->")), maxEdges)
	b.Ends, b.Offsets = make([]uint64, 0, ends), make([]uint32, 0, ends)
	p := parser{lexer: lexer{source: source}, builder: b}
	return &b.Graph, catch(func() {
		strict := p.graph()
		numbers := make([]uint64, len(b.labels))
		for i, label := range b.labels {
			var err error
			if numbers[i], err = number(bytes.TrimSpace(label.text)); err != nil {
				p.fail(label.offset, "vertices must be numbered: %w", err)
			}
			b.noteAlone(numbers[i])
		}
		for i, v := range b.Ends {
			if v >= firstNamed {
				b.Ends[i] = numbers[v-firstNamed]
			}
		}
		if strict {
			b.dropRepeats()
		}
	})
}

func (b *builder) valueOf(name id) (uint64, error) {
	if value, known := b.named[string(name.text)]; known {
		return value, nil
	}
	if value, err := b.number(bytes.TrimSpace(name.text)); err == nil {
		return value, nil
	}
	if len(b.labels) == maxNamed {
		return 0, fmt.Errorf("the vertices whose names are no numbers are past the limit of %d", maxNamed)
	}
	value := firstNamed + uint64(len(b.labels))
	b.named[string(name.text)], b.labels = value, append(b.labels, name)
	return value, nil
}

func (b *builder) noteAlone(v uint64) {
	if b.Alone == nil {
		b.Alone = []uint64{v, v}
	}
	b.Alone[0], b.Alone[1] = min(b.Alone[0], v), max(b.Alone[1], v)
}

// vertex adds one that stands alone. Its label may have no text.
func (b *builder) vertex(name, label id) error {
	switch v, err := b.valueOf(name); {
	case err != nil:
		return err
	case v < firstNamed:
		b.noteAlone(v)
	case label.text != nil:
		b.labels[v-firstNamed] = label
	}
	return nil
}

func (b *builder) edge(tail, head id) error {
	x, errTail := b.valueOf(tail)
	y, errHead := b.valueOf(head)
	switch last := len(b.Ends) - 2; {
	case last >= 0 && b.Ends[last] == x && b.Ends[last+1] != y: // two groups would make very many edges
		return fmt.Errorf("x = %.40s is repeated: it has two edges, so the graph is no function", tail.text)
	case len(b.Ends) == 2*b.maxEdges:
		return fmt.Errorf("the graph is past the limit of %d edges", b.maxEdges)
	}
	b.Ends, b.Offsets = append(b.Ends, x, y), append(b.Offsets, uint32(tail.offset), uint32(head.offset))
	return errors.Join(errTail, errHead)
}

// dropRepeats keeps each edge once, as a strict graph does. A tail past the count of
// edges leaves some vertex without one anyway.
func (b *builder) dropRepeats() {
	heads := make([]uint64, len(b.Ends)/2+1) // plus 1
	kept := 0
	for i := 0; i < len(b.Ends); i += 2 {
		if x, y := b.Ends[i], b.Ends[i+1]; x < uint64(len(heads)) {
			if heads[x] == y+1 {
				continue
			}
			heads[x] = y + 1
		}
		copy(b.Offsets[kept:], b.Offsets[i:i+2])
		kept += copy(b.Ends[kept:], b.Ends[i:i+2])
	}
	b.Ends, b.Offsets = b.Ends[:kept], b.Offsets[:kept]
}
